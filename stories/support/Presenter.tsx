import { type ReactElement, type ReactNode, useState } from "react";
import { Button, NavigationTitle, Toolbar, ToolbarItem, useDismiss } from "react-swiftui-toolbar";
import { List, SwitchRow } from "../../apps/demo/src/ui/index.js";

interface PresenterProps {
  /** The title of the button that presents. */
  title: string;
  children: (state: { open: boolean; onOpenChange: (open: boolean) => void }) => ReactNode;
}

/** A toolbar button, and the open state of what it presents. */
export function Presenter({ title, children }: PresenterProps): ReactElement {
  const [open, onOpenChange] = useState(false);
  return (
    <ToolbarItem placement="topBarTrailing" transitionSource="button">
      <Button onClick={() => onOpenChange(true)}>{title}</Button>
      {children({ open, onOpenChange })}
    </ToolbarItem>
  );
}

/** A small screen to present. */
export function Options(): ReactElement {
  const [showsPreviews, setShowsPreviews] = useState(true);
  const dismiss = useDismiss();
  return (
    <>
      <NavigationTitle>Options</NavigationTitle>
      <List variant="grouped">
        <SwitchRow checked={showsPreviews} onCheckedChange={setShowsPreviews}>
          Show Previews
        </SwitchRow>
      </List>
      <Toolbar>
        <ToolbarItem placement="confirmationAction">
          <Button onClick={dismiss}>Done</Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
