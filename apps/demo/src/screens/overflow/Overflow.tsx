import { type ReactElement, useState } from "react";
import {
  Alert,
  Button,
  List,
  NavigationStack,
  NavigationTitle,
  Section,
  SystemImage,
  Toggle,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  ToolbarOverflowMenu,
} from "react-swiftui-toolbar";
import { GalleryRow } from "../../shell/GalleryLink.js";
import { MessageRows } from "../../ui/MessageRows.js";
import { ACTIONS } from "./actions.js";
import { DEFAULT_OPTIONS, OverflowOptions } from "./OverflowOptions.js";

export default function Overflow(): ReactElement {
  const [options, setOptions] = useState(DEFAULT_OPTIONS);
  const [isStarred, setStarred] = useState(false);
  const [alert, setAlert] = useState({ title: "", open: false });
  const raise = (title: string): void => setAlert({ title, open: true });

  function star(pressed: boolean): void {
    setStarred(pressed);
    raise(pressed ? "Starred" : "Unstarred");
  }

  return (
    <NavigationStack overflow={options.overflow}>
      <NavigationTitle>Lots of Actions</NavigationTitle>
      <List>
        <OverflowOptions options={options} onChange={setOptions} />
        <GalleryRow />
        <Section title="Inbox">
          <MessageRows />
        </Section>
      </List>

      <Toolbar>
        <ToolbarItem
          placement="topBarLeading"
          visibilityPriority={options.starLeavesFirst ? "low" : "high"}
        >
          <Toggle
            variant="plain"
            tint="var(--ui-yellow)"
            icon={<SystemImage name="star" fill={isStarred ? "var(--ui-star)" : "none"} />}
            pressed={isStarred}
            onPressedChange={star}
          >
            Star
          </Toggle>
        </ToolbarItem>

        {/* With a label, a group that does not fit folds into a menu of its own. */}
        <ToolbarItemGroup
          placement="topBarTrailing"
          label={options.folds ? "Actions" : undefined}
          icon={<SystemImage name="square.grid.2x2" />}
        >
          {ACTIONS.map(({ title, icon }) => (
            <Button
              key={title}
              icon={<SystemImage name={icon} />}
              buttonRole={title === "Delete" ? "destructive" : undefined}
              onClick={() => raise(title)}
            >
              {title}
            </Button>
          ))}
        </ToolbarItemGroup>

        {options.restylesMore && (
          <ToolbarOverflowMenu label="All Actions" icon={<SystemImage name="chevron.down" />} />
        )}
      </Toolbar>

      <Alert {...alert} onOpenChange={(open) => setAlert({ ...alert, open })} />
    </NavigationStack>
  );
}
