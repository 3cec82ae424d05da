import type { ComponentType } from "react";
import { createRoot } from "react-dom/client";
import { addStyles } from "./styles";

// `?page=Walk&styles=tailwind,library` shows one of `pages/` under those stylesheets, in that order.
const query = new URLSearchParams(location.search);
const pages = import.meta.glob<{ default: ComponentType }>("./pages/*.tsx");

const [{ default: Page }] = await Promise.all([
  pages[`./pages/${query.get("page")}.tsx`](),
  addStyles(document.head, (query.get("styles") ?? "library").split(",").filter(Boolean)),
]);

document.body.style.margin = "0";
const root = createRoot(document.getElementById("root")!);
root.render(<Page />);
Object.assign(window, { remount: () => root.render(<Page />), unmount: () => root.render(null) });
