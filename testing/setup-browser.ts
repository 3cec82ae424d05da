import "react-swiftui-toolbar/styles.css";
import { afterEach, beforeEach } from "vitest";
import { page } from "vitest/browser";
import { unmountAll } from "./render.tsx";

document.body.style.margin = "0";

beforeEach(() => page.viewport(390, 844));
afterEach(unmountAll);
