import { App, List, ListItem, Page, SwipeoutActions, SwipeoutButton, View } from "framework7-react";
import SwipeoutModule from "framework7/components/swipeout";
import Framework7 from "framework7/lite";
import { offerRows } from "../shared/rows.ts";
import "./setup.ts";
import "framework7/components/swipeout/css";

// eslint-disable-next-line react-hooks/rules-of-hooks -- This `use` installs a plug-in.
Framework7.use([SwipeoutModule]);

offerRows(
  (list) => (
    <App theme="ios">
      <View main>
        <Page>{list}</Page>
      </View>
    </App>
  ),
  (titles) => (
    <List dividersIos>
      {titles.map((title) => (
        <ListItem key={title} swipeout title={title}>
          <SwipeoutActions right>
            <SwipeoutButton>Archive</SwipeoutButton>
            <SwipeoutButton delete>Delete</SwipeoutButton>
          </SwipeoutActions>
        </ListItem>
      ))}
    </List>
  ),
);
