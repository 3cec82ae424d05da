import { lazyModule } from "../dom/lazy.js";

export const motionCode = /* @__PURE__ */ lazyModule(() => import("./stack-motion.js"));
export const historyCode = /* @__PURE__ */ lazyModule(() => import("./history.js"));
export const renameCode = /* @__PURE__ */ lazyModule(() => import("./TitleRenaming.js"));
