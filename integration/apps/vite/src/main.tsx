import { StrictMode, version } from "react";
import { createRoot } from "react-dom/client";
import "react-swiftui-toolbar/styles.css";
import { Inbox } from "./Inbox.js";

document.documentElement.dataset.react = version;

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <Inbox />
  </StrictMode>,
);
