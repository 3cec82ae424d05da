import { lazyModule } from "../../foundation/dom/lazy.js";

export const keyboardCode = /* @__PURE__ */ lazyModule(() => import("../keyboard/keyboard.js"));

export const feedbackCode = /* @__PURE__ */ lazyModule(() => import("../feedback/index.js"));
