import { lazyModule } from "../dom/lazy.js";

export const keyboardCode = /* @__PURE__ */ lazyModule(() => import("./keyboard.js"));

export const tooltipCode = /* @__PURE__ */ lazyModule(() => import("./tooltip.js"));
