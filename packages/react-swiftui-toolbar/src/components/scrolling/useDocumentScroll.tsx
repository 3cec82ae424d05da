import type { ReactNode } from "react";
import { lazyModule, useLazyModule } from "../../foundation/dom/lazy.js";
import type { ScreenStore } from "../../bars/store/store.js";

/** What scrolls a stack's content: each `screen` by itself, or the `document`. */
export type ScrollMode = "screen" | "document";

export const documentScrollCode = /* @__PURE__ */ lazyModule(() => import("./DocumentScroll.js"));

/** What a stack renders before its screens in order to scroll the document. */
export function useDocumentScroll(scroll: ScrollMode | undefined, front: ScreenStore): ReactNode {
  const isWanted = scroll === "document";
  const code = useLazyModule(documentScrollCode, isWanted);
  return isWanted && code && <code.DocumentScroll front={front} />;
}
