import { warnOnce } from "./warn.js";

/** The documents and shadow roots that have had a stack, any of which may hold the stylesheet. */
const roots = /* @__PURE__ */ new Set<WeakRef<Node>>();
const checked = /* @__PURE__ */ new Set<string>();

/** Each part of the stylesheet sets a property named after it on `.tb-root`. */
function hasPart(root: Node | undefined, part: string): boolean {
  if (!root) return false;
  const probe = document.createElement("div");
  probe.className = "tb-root";
  probe.hidden = true;
  ((root as Document).body ?? root).appendChild(probe);
  const isSet = !!getComputedStyle(probe).getPropertyValue(`--tb-${part}`);
  probe.remove();
  return isSet;
}

export function lookForStylesNear(element: Element): void {
  const root = element.getRootNode();
  if (![...roots].some((known) => known.deref() === root)) roots.add(new WeakRef(root));
}

/** Warns once if a component's part of the stylesheet is missing. Call it in development only. */
export function expectStyles(part: string, component: string): void {
  // A server has no styles to miss, and neither has jsdom, which cannot animate.
  if (checked.has(part) || !globalThis.document?.documentElement.animate) return;
  checked.add(part);

  const check = (): void => {
    const candidates = [document, ...[...roots].map((root) => root.deref())];
    if (candidates.some((root) => hasPart(root, part))) return;
    warnOnce(
      `${component} looks wrong, because its part of the stylesheet is missing. Import ` +
        `"react-swiftui-toolbar/styles/${part}.css", or "react-swiftui-toolbar/styles.css" for all parts.`,
    );
  };
  // A development server may add a stylesheet a moment after the script that imports it has run.
  const checkSoon = (): unknown => setTimeout(check, 500);
  if (document.readyState === "complete") checkSoon();
  else addEventListener("load", checkSoon, { once: true });
}
