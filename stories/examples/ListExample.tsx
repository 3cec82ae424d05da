import { type ReactElement, useState } from "react";
import {
  EditButton,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Section,
  SystemImage,
  Toolbar,
} from "react-swiftui-toolbar";

export function ListExample(args: object): ReactElement {
  const [folders, setFolders] = useState(["Receipts", "Travel", "Recipes", "Garden"]);
  const without = (value: string): string[] => folders.filter((folder) => folder !== value);
  return (
    <NavigationStack>
      <NavigationTitle>Mailboxes</NavigationTitle>
      <Toolbar>
        <EditButton />
      </Toolbar>
      <List
        {...args}
        onDelete={(value: string) => setFolders(without(value))}
        onMove={(value, toIndex) => setFolders(without(value).toSpliced(toIndex, 0, value))}
      >
        <Section>
          <ListRow icon={<SystemImage name="tray" />} badge={4}>
            Inbox
          </ListRow>
        </Section>
        <Section title="Folders" footer="Swipe a folder to delete it.">
          {folders.map((folder) => (
            <ListRow key={folder} value={folder} icon={<SystemImage name="folder" />}>
              {folder}
            </ListRow>
          ))}
        </Section>
      </List>
    </NavigationStack>
  );
}
