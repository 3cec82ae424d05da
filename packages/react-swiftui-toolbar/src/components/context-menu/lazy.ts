import { lazyModule } from "../../foundation/dom/lazy.js";

export const contextMenuCode = /* @__PURE__ */ lazyModule(() => import("./ContextPopup.js"));
