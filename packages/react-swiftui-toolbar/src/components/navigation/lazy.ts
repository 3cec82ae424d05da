import { deferredModule } from "../../foundation/dom/deferred.js";
import { afterPaint, lazyModule } from "../../foundation/dom/lazy.js";
import * as focus from "./focus/stack-focus.js";

export const focusCode = /* @__PURE__ */ deferredModule(
  () => new Promise<void>(afterPaint).then(() => import("./focus/stack-focus.js")),
  process.env.NODE_ENV !== "production" && focus,
);
export const motionCode = /* @__PURE__ */ lazyModule(() => import("./transitions/stack-motion.js"));
export const historyCode = /* @__PURE__ */ lazyModule(() => import("./history/HistorySync.js"));
export const renameCode = /* @__PURE__ */ lazyModule(() => import("./title/TitleRenaming.js"));
