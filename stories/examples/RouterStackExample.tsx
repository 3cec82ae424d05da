import type { ReactElement } from "react";
import { Link, MemoryRouter, Route, Routes } from "react-router";
import { List, ListRow, NavigationTitle } from "react-swiftui-toolbar";
import { RouterStack } from "react-swiftui-toolbar/react-router";

function Mailboxes(): ReactElement {
  return (
    <>
      <NavigationTitle>Mailboxes</NavigationTitle>
      <List>
        <ListRow asChild>
          <Link to="/inbox">Inbox</Link>
        </ListRow>
      </List>
    </>
  );
}

export function RouterStackExample(args: object): ReactElement {
  return (
    <MemoryRouter initialEntries={["/inbox"]}>
      <RouterStack {...args}>
        <Routes>
          <Route index element={<Mailboxes />} />
          <Route path="inbox" element={<NavigationTitle>Inbox</NavigationTitle>} />
        </Routes>
      </RouterStack>
    </MemoryRouter>
  );
}
