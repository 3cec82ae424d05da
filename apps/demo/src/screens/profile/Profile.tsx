import { type ReactElement, useState } from "react";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  Sheet,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { Avatar, List, Row, SwitchRow, TextFieldRow } from "../../ui/index.js";
import { RECORDS } from "./records.js";

export default function Profile(): ReactElement {
  const [name, setName] = useState("Wren Oakley");
  const [showsTown, setShowsTown] = useState(true);
  const [isSettingsOpen, setSettingsOpen] = useState(false);
  const shownName = name.trim() || "Anonymous";

  return (
    <NavigationStack>
      <NavigationTitle>My Profile</NavigationTitle>
      <List variant="grouped">
        <Row
          leading={<Avatar name={shownName} />}
          subtitle={showsTown ? "Walks around Keswick" : "Walks somewhere"}
        >
          {shownName}
        </Row>
      </List>
      <List variant="grouped" header="This Year">
        {RECORDS.map(({ icon, title, value }) => (
          <Row key={title} leading={<SystemImage name={icon} />} trailing={value}>
            {title}
          </Row>
        ))}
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
        <List variant="grouped">
          <TextFieldRow
            label="Name"
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
          <SwitchRow checked={showsTown} onCheckedChange={setShowsTown}>
            Show My Town
          </SwitchRow>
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
