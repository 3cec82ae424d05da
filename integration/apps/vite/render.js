// With no bundler and no DOM, as a server that leaves its dependencies external loads it.
import { stdout } from "node:process";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { NavigationStack, NavigationTitle, Sheet } from "react-swiftui-toolbar";
import "react-swiftui-toolbar/resolver";

const title = createElement(NavigationTitle, null, "Inbox");
const sheet = createElement(Sheet, { defaultOpen: true }, "Welcome");
stdout.write(renderToString(createElement(NavigationStack, null, title, sheet)));
