import "react-swiftui-toolbar/styles.css";
import { afterEach, beforeEach } from "vitest";
import { page, server } from "vitest/browser";
import { setPainting } from "./painting.ts";
import { unmountAll } from "./render.tsx";

document.body.style.margin = "0";

beforeEach(() => {
  setPainting(!server.config.browser.headless);
  return page.viewport(390, 844);
});
afterEach(unmountAll);
