import { lazyModule } from "../../foundation/dom/lazy.js";

export const inspectorCode = /* @__PURE__ */ lazyModule(() => import("./InspectorView.js"));
