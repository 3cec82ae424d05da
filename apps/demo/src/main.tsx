import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "react-swiftui-toolbar/styles.css";
import { App } from "./shell/App.js";
import "./ui/global.css";

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
