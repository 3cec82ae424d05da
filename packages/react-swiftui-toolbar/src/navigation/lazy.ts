import { lazyModule, type LazyModule } from "../dom/lazy.js";

export const motionCode = /* @__PURE__ */ lazyModule(() => import("./stack-motion.js"));
export const historyCode = /* @__PURE__ */ lazyModule(() => import("./history.js"));
export const renameCode = /* @__PURE__ */ lazyModule(() => import("./TitleRenaming.js"));

const RETRY_MS = 2000;

/** An effect that starts when its code has arrived, with no render. Returns its clean-up. */
export function whenLoaded<Module>(
  lazy: LazyModule<Module>,
  start: (code: Module) => () => void,
): () => void {
  let stop: (() => void) | undefined;
  const attempt = (): void => {
    if (stop) return;
    if (lazy.current) stop = start(lazy.current);
    else lazy.load().then(attempt, () => setTimeout(attempt, RETRY_MS));
  };
  attempt();
  return () => (stop ??= () => {})();
}
