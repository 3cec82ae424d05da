import { appendElement } from "../../foundation/dom/elements.js";

/** Screen readers announce a change to a live region, not one that arrives already filled. */
const FILL_DELAY_MS = 50;
const KEPT_MS = 5000;

/** Says something to screen readers. The region is in the screen, since a sheet makes the page inert. */
export function announce(near: Element, text: string): void {
  const host = near.closest(".tb-screen") ?? near.ownerDocument.body;
  const region = appendElement(host, "");
  region.setAttribute("role", "status");
  region.style.cssText = "position:absolute;top:0;width:1px;height:1px;overflow:clip;opacity:0";
  setTimeout(() => region.append(text), FILL_DELAY_MS);
  setTimeout(() => region.remove(), KEPT_MS);
}
