import { type ReactElement, useState } from "react";
import {
  Button,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Sheet,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { Prompt } from "../../ui/PromptSheet.js";
import { BOOKS } from "./books.js";
import { Settings } from "./Settings.js";

export default function Sheets(): ReactElement {
  const [sheet, setSheet] = useState<"settings" | "add" | null>(null);
  const [books, setBooks] = useState(BOOKS);
  const [isSorted, setSorted] = useState(false);

  return (
    <NavigationStack>
      <NavigationTitle>Reading List</NavigationTitle>
      <GalleryLink />
      <List variant="plain" aria-label="Books">
        {(isSorted ? books.toSorted((a, b) => a.localeCompare(b)) : books).map((title, index) => (
          <ListRow key={index} icon={<SystemImage name="book" />}>
            {title}
          </ListRow>
        ))}
      </List>

      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Button icon={<SystemImage name="gear" />} onClick={() => setSheet("settings")}>
            Settings
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">
          <Button icon={<SystemImage name="plus" />} onClick={() => setSheet("add")}>
            Add
          </Button>
        </ToolbarItem>
      </Toolbar>

      <Sheet item={sheet} onItemChange={setSheet} detents={["medium", "large"]}>
        {(item) =>
          item === "settings" ? (
            <Settings isSorted={isSorted} onSortedChange={setSorted} />
          ) : (
            <Prompt
              title="Add Book"
              label="Title"
              onSubmit={(title) => setBooks([title, ...books])}
            />
          )
        }
      </Sheet>
    </NavigationStack>
  );
}
