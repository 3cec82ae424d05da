import { lazyModule } from "../../foundation/dom/lazy.js";

export const editorCode = /* @__PURE__ */ lazyModule(() => import("./Editor.js"));
