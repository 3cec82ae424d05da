import { deferredModule } from "../../foundation/dom/deferred.js";
import { lazyModule } from "../../foundation/dom/lazy.js";
import * as focus from "../focus/index.js";
import * as keyboard from "../keyboard/keyboard.js";

export const focusCode = /* @__PURE__ */ deferredModule(
  () => import("../focus/index.js"),
  process.env.NODE_ENV !== "production" && focus,
);

export const keyboardCode = /* @__PURE__ */ deferredModule(
  () => import("../keyboard/keyboard.js"),
  process.env.NODE_ENV !== "production" && keyboard,
);

export const feedbackCode = /* @__PURE__ */ lazyModule(() => import("../feedback/index.js"));
