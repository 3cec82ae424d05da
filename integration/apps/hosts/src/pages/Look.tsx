import "@fontsource-variable/inter/opsz.css";
import { type CSSProperties, type ReactElement, useState } from "react";
import {
  Button,
  Divider,
  Form,
  List,
  ListRow,
  Menu,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  Picker,
  PickerOption,
  type Platform,
  Section,
  Sheet,
  SystemImage,
  Tab,
  TabView,
  TextField,
  Toggle,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
} from "react-swiftui-toolbar";

// A change here changes the images in tests/screenshots.

const platform = new URLSearchParams(location.search).get("platform") as Platform | null;
document.documentElement.style.colorScheme = "light dark";
const FONT = { "--toolbar-font": "Inter Variable" } as CSSProperties;
/** Hard edges for the glass to blur. */
const STRIPES = "repeating-linear-gradient(90deg, #f43 0 40px, #fc0 0 80px, #07f 0 120px)";

function NewAlbum(): ReactElement {
  return (
    <Form>
      <NavigationTitle>New Album</NavigationTitle>
      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button buttonRole="cancel" />
        </ToolbarItem>
        <ToolbarItem placement="confirmationAction">
          <Button buttonRole="confirm" />
        </ToolbarItem>
      </Toolbar>
      <Section footer="Everyone in the album sees its name.">
        <TextField label="Name" defaultValue="Garden" />
        <Toggle defaultPressed>Shared</Toggle>
        <Picker label="Layout" variant="segmented" defaultValue="grid">
          <PickerOption value="grid">Grid</PickerOption>
          <PickerOption value="list">List</PickerOption>
        </Picker>
      </Section>
    </Form>
  );
}

function Albums(): ReactElement {
  const [isAdding, setAdding] = useState(false);
  return (
    <NavigationStack>
      <NavigationTitle subtitle="2 albums">Albums</NavigationTitle>
      <Toolbar>
        <ToolbarItemGroup placement="topBarLeading">
          <Button icon={<SystemImage name="plus" />} onClick={() => setAdding(true)}>
            Add
          </Button>
          <Button icon={<SystemImage name="bell" />} badge={3}>
            Activity
          </Button>
        </ToolbarItemGroup>
        <ToolbarItem placement="topBarTrailing">
          <Menu label="Options" icon={<SystemImage name="ellipsis" />}>
            <Toggle defaultPressed>Favorites</Toggle>
            <Divider />
            <Button buttonRole="destructive" icon={<SystemImage name="trash" />}>
              Delete
            </Button>
          </Menu>
        </ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Button>Select</Button>
        </ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Button variant="prominent">Share</Button>
        </ToolbarItem>
      </Toolbar>
      <List>
        <Section title="My Albums">
          <NavigationLink value="travel" asChild>
            <ListRow icon={<SystemImage name="map" />} subtitle="Shared" badge={12}>
              Travel
            </ListRow>
          </NavigationLink>
          <ListRow icon={<SystemImage name="heart" />}>Family</ListRow>
        </Section>
      </List>
      <div style={{ height: 400, background: STRIPES }} />
      <Sheet open={isAdding} onOpenChange={setAdding} detents={["medium", "large"]}>
        <NewAlbum />
      </Sheet>
    </NavigationStack>
  );
}

/** The bars, a tab bar, a list, a menu and a sheet, on `&platform=`. */
export default function Look(): ReactElement {
  return (
    <TabView
      platform={platform ?? "auto"}
      variant={platform === "mac" ? "sidebarAdaptable" : "automatic"}
      style={FONT}
    >
      <Tab value="albums" label="Albums" icon={<SystemImage name="rectangle.stack" />}>
        <Albums />
      </Tab>
      <Tab value="shared" label="Shared" icon={<SystemImage name="person.2" />} badge={2} />
      <Tab value="search" tabRole="search" />
    </TabView>
  );
}
