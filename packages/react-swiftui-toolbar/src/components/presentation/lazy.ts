import { lazyModule } from "../../foundation/dom/lazy.js";

export const sheetCode = /* @__PURE__ */ lazyModule(() => import("./sheet/SheetView.js"));

export const popoverCode = /* @__PURE__ */ lazyModule(() => import("./popover/PopoverView.js"));

export const alertCode = /* @__PURE__ */ lazyModule(() => import("./dialog/AlertView.js"));

export const confirmationCode = /* @__PURE__ */ lazyModule(
  () => import("./dialog/ConfirmationView.js"),
);
