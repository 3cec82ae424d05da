import { type ReactElement, useState } from "react";
import {
  Alert,
  Button,
  ConfirmationDialog,
  Divider,
  Link,
  Menu,
  NavigationLink,
  NavigationStack,
  type NavigationStackProps,
  NavigationTitle,
  Picker,
  PickerOption,
  Popover,
  ProgressView,
  Searchable,
  Section,
  Sheet,
  SystemImage,
  Toggle,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";

function Details(): ReactElement {
  const dismiss = useDismiss();
  return (
    <>
      <NavigationTitle>Details</NavigationTitle>
      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button buttonRole="cancel" onClick={dismiss} />
        </ToolbarItem>
        <ToolbarItem placement="confirmationAction">
          <Button onClick={dismiss}>Save</Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}

type Presentation = "Sheet" | "Popover" | "Confirmation" | "Alert";
const PRESENTATIONS: Presentation[] = ["Sheet", "Popover", "Confirmation", "Alert"];

/** One of everything that the library draws, and no element of the app's own that a reset could reach. */
export function Library(props: Partial<NavigationStackProps>): ReactElement {
  const [shown, setShown] = useState<Presentation>();
  const [count, setCount] = useState(1);
  const presents = (name: Presentation) => ({
    open: shown === name,
    onOpenChange: () => setShown(undefined),
  });

  return (
    <NavigationStack destination={() => <Details />} {...props}>
      <NavigationTitle subtitle="Updated today">Library</NavigationTitle>
      <Searchable scopes={["All", "Unread"]} suggestions={["Poetry", "Travel"]} />
      <NavigationLink value="details">Push</NavigationLink>
      {PRESENTATIONS.map((name) => (
        <Button key={name} onClick={() => setShown(name)}>
          {name}
        </Button>
      ))}

      <Toolbar id="library">
        <ToolbarItem id="view" placement="topBarLeading">
          <Menu label="View">
            <Section title="Show">
              <Toggle defaultPressed>Covers</Toggle>
              <Button icon={<SystemImage name="plus" />} onClick={() => setCount(count + 1)}>
                Add Book
              </Button>
            </Section>
            <Divider />
            <Link href="#help">Help</Link>
            <Button disabled>Export</Button>
          </Menu>
        </ToolbarItem>
        <ToolbarItem id="add" placement="topBarTrailing">
          <Button
            icon={<SystemImage name="plus" />}
            badge={count}
            shortcut="alt+n"
            onClick={() => setCount(count + 1)}
          >
            Add
          </Button>
        </ToolbarItem>
        <ToolbarItem id="archive" placement="secondaryAction">
          <Button shortcut="alt+e">Archive</Button>
        </ToolbarItem>
      </Toolbar>
      <ToolbarItem placement="accessoryBar">
        <Picker label="Layout" variant="segmented" defaultValue="list">
          <PickerOption value="list">List</PickerOption>
          <PickerOption value="grid">Grid</PickerOption>
        </Picker>
        <ProgressView label="Syncing" value={0.4} />
        <Link href="#about">About</Link>
      </ToolbarItem>

      <Sheet {...presents("Sheet")} detents={["medium", "large"]}>
        <Details />
      </Sheet>
      <Popover {...presents("Popover")}>
        <Details />
      </Popover>
      <ConfirmationDialog {...presents("Confirmation")} title="Remove?" message="For good.">
        <Button buttonRole="destructive">Remove</Button>
      </ConfirmationDialog>
      <Alert {...presents("Alert")} title="Saved" message="It is on the shelf." />
    </NavigationStack>
  );
}
