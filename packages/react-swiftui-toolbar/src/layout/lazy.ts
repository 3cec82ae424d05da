import { lazyModule } from "../dom/lazy.js";

export const keyboardCode = /* @__PURE__ */ lazyModule(() => import("./keyboard.js"));

export const flourishCode = /* @__PURE__ */ lazyModule(() => import("./flourishes.js"));
