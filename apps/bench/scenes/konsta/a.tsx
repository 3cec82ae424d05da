import { App } from "konsta/react";
import { show } from "../shared/show.ts";
import { Inbox } from "./Inbox.tsx";

show(
  <App theme="ios">
    <Inbox />
  </App>,
);
