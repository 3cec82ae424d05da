import { memo, type ReactElement } from "react";
import {
  Button,
  Menu,
  SystemImage,
  Toggle,
  ToolbarItem,
  ToolbarItemGroup,
} from "react-swiftui-toolbar";
import { controlNames, type Item, model } from "./model";

function Control({ kind, name }: { kind: Item["kind"]; name: string }): ReactElement {
  const press = (): void => void model.presses.push(name);
  if (kind === "foreign") return <button onClick={press}>{name}</button>;
  if (kind === "toggle") return <Toggle onPressedChange={press}>{name}</Toggle>;
  return (
    <Button icon={kind === "text" ? undefined : <SystemImage name="star" />} onClick={press}>
      {name}
    </Button>
  );
}

// Memoized, so that a reorder renders nothing and the library has to notice it by itself.
export const WalkItem = memo(function WalkItem({ item }: { item: Item }): ReactElement {
  const { kind, title, placement, priority } = item;
  const declared = { placement, visibilityPriority: priority };
  const controls = controlNames(item).map((name, index) => (
    <Control key={index} kind={kind} name={name} />
  ));
  if (kind === "group" || kind === "folding") {
    return (
      <ToolbarItemGroup {...declared} label={kind === "folding" ? title : undefined}>
        {controls}
      </ToolbarItemGroup>
    );
  }
  return (
    <ToolbarItem {...declared}>
      {kind === "menu" ? <Menu label={title}>{controls}</Menu> : controls}
    </ToolbarItem>
  );
});
