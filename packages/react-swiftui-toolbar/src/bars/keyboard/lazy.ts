import { deferredModule } from "../../foundation/dom/deferred.js";
import { afterPaint } from "../../foundation/dom/lazy.js";
import * as barFocus from "./bar-focus.js";

export const barFocusCode = /* @__PURE__ */ deferredModule(
  () => new Promise<void>(afterPaint).then(() => import("./bar-focus.js")),
  process.env.NODE_ENV !== "production" && barFocus,
);
