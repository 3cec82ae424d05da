import { Button, List, ListRow, NavigationStack } from "react-swiftui-toolbar";
import { offerRows } from "../shared/rows.ts";

offerRows(
  (list) => <NavigationStack>{list}</NavigationStack>,
  (titles) => (
    <List variant="plain">
      {titles.map((title) => (
        <ListRow
          key={title}
          swipeActions={
            <>
              <Button buttonRole="destructive">Delete</Button>
              <Button>Archive</Button>
            </>
          }
        >
          {title}
        </ListRow>
      ))}
    </List>
  ),
);
