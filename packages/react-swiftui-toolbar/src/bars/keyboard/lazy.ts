import { deferredModule } from "../../foundation/dom/deferred.js";
import * as keyboard from "./keyboard.js";

export const keyboardCode = /* @__PURE__ */ deferredModule(
  () => import("./keyboard.js"),
  process.env.NODE_ENV !== "production" && keyboard,
);
