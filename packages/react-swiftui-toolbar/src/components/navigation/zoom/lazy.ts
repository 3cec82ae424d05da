import { lazyModule } from "../../../foundation/dom/lazy.js";

export const zoomCode = /* @__PURE__ */ lazyModule(() => import("./zoom-transition.js"));
