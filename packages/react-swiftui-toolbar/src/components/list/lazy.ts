import { deferredModule } from "../../foundation/dom/deferred.js";
import * as interaction from "./interaction/index.js";

/** Swipes, reordering, keys and the edit mode's look, for a list that has rows which use them. */
export const interactionCode = /* @__PURE__ */ deferredModule(
  () => import("./interaction/index.js"),
  process.env.NODE_ENV !== "production" && interaction,
);
