import { type ReactElement, useState } from "react";
import {
  Button,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Section,
  Sheet,
  SystemImage,
  TextField,
  Toggle,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { Avatar } from "../../ui/index.js";
import { RECORDS } from "./records.js";

export default function Profile(): ReactElement {
  const [name, setName] = useState("Wren Oakley");
  const [showsTown, setShowsTown] = useState(true);
  const [isSettingsOpen, setSettingsOpen] = useState(false);
  const shownName = name.trim() || "Anonymous";

  return (
    <NavigationStack>
      <NavigationTitle>My Profile</NavigationTitle>
      <GalleryLink />
      <List>
        <Section>
          <ListRow
            icon={<Avatar name={shownName} />}
            subtitle={showsTown ? "Walks around Keswick" : "Walks somewhere"}
          >
            {shownName}
          </ListRow>
        </Section>
        <Section title="This Year">
          {RECORDS.map(({ icon, title, value }) => (
            <ListRow key={title} icon={<SystemImage name={icon} />} badge={value}>
              {title}
            </ListRow>
          ))}
        </Section>
      </List>

      <Toolbar>
        <ToolbarItem placement="primaryAction">
          <Button icon={<SystemImage name="gear" />} onClick={() => setSettingsOpen(true)}>
            Open Settings
          </Button>
        </ToolbarItem>
      </Toolbar>

      <Sheet open={isSettingsOpen} onOpenChange={setSettingsOpen} detents={["medium"]}>
        <NavigationTitle>Settings</NavigationTitle>
        <List>
          <TextField label="Name" value={name} onChange={(event) => setName(event.target.value)} />
          <Toggle pressed={showsTown} onPressedChange={setShowsTown}>
            Show My Town
          </Toggle>
        </List>
        <Toolbar>
          <ToolbarItem placement="confirmationAction">
            <Button buttonRole="confirm" onClick={() => setSettingsOpen(false)} />
          </ToolbarItem>
        </Toolbar>
      </Sheet>
    </NavigationStack>
  );
}
