import { deferredModule } from "../../../foundation/dom/deferred.js";
import * as draw from "./draw.js";

export const catalogCode = /* @__PURE__ */ deferredModule(
  () => import("./draw.js"),
  process.env.NODE_ENV !== "production" && draw,
);
