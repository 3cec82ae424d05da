import { deferredModule } from "../../foundation/dom/deferred.js";
import * as customization from "./Customization.js";

export const customizationCode = /* @__PURE__ */ deferredModule(
  () => import("./Customization.js"),
  process.env.NODE_ENV !== "production" && customization,
);
