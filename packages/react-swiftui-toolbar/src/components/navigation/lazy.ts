import { deferredModule } from "../../foundation/dom/deferred.js";
import { lazyModule } from "../../foundation/dom/lazy.js";
import * as focus from "./focus/index.js";

export const focusCode = /* @__PURE__ */ deferredModule(
  () => import("./focus/index.js"),
  process.env.NODE_ENV !== "production" && focus,
);
export const motionCode = /* @__PURE__ */ lazyModule(() => import("./transitions/stack-motion.js"));
export const historyCode = /* @__PURE__ */ lazyModule(() => import("./history/HistorySync.js"));
export const renameCode = /* @__PURE__ */ lazyModule(() => import("./title/TitleRenaming.js"));
