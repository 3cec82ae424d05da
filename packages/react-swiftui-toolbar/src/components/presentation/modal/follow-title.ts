import { setAttribute } from "../../../foundation/dom/elements.js";
import { DATA_LINE } from "../../../foundation/protocol.js";
import { findFrontmost } from "./frontmost.js";

/** Names a dialog or a landmark after its frontmost title, which may be that of a stack inside it. */
export function followTitle(panel: Element, screen: HTMLElement): () => void {
  const name = (): void => {
    const title = findFrontmost(screen, `[${DATA_LINE}=title][id]`);
    setAttribute(panel, "aria-labelledby", title?.id);
  };
  name();
  const observer = new MutationObserver(name);
  observer.observe(screen, { subtree: true, childList: true, attributeFilter: ["id", "inert"] });
  return () => observer.disconnect();
}
