import { lazyModule } from "../../foundation/dom/lazy.js";

export const menuCode = /* @__PURE__ */ lazyModule(() => import("./MenuPopup.js"));
