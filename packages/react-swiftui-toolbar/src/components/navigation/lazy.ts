import { lazyModule } from "../../foundation/dom/lazy.js";

export const motionCode = /* @__PURE__ */ lazyModule(() => import("./transitions/stack-motion.js"));
export const historyCode = /* @__PURE__ */ lazyModule(() => import("./history/HistorySync.js"));
export const renameCode = /* @__PURE__ */ lazyModule(() => import("./title/TitleRenaming.js"));
