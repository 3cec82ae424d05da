import { deferredModule } from "../../foundation/dom/deferred.js";
import * as barFocus from "./bar-focus.js";

export const barFocusCode = /* @__PURE__ */ deferredModule(
  () => import("./bar-focus.js"),
  process.env.NODE_ENV !== "production" && barFocus,
);
