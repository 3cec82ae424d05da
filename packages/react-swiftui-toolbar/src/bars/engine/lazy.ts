import { deferredModule } from "../../foundation/dom/deferred.js";
import { afterPaint } from "../../foundation/dom/lazy.js";
import * as interaction from "./interaction.js";

export const interactionCode = /* @__PURE__ */ deferredModule(
  () => new Promise<void>(afterPaint).then(() => import("./interaction.js")),
  process.env.NODE_ENV !== "production" && interaction,
);
