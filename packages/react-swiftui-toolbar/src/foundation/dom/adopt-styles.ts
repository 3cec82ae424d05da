import { windowOf } from "./elements.js";

const sheetsByRoot = /* @__PURE__ */ new WeakMap<Node, Map<string, CSSStyleSheet>>();

const CORE_RULE = ".tb-frame";

function rulesOf(sheet: CSSStyleSheet | null | undefined): CSSRule[] {
  try {
    return [...(sheet?.cssRules ?? [])];
  } catch {
    // A stylesheet from another origin cannot be read.
    return [];
  }
}

/** The names of the cascade layers around the core stylesheet, if it is among `rules`. */
function findCoreLayers(rules: CSSRule[]): string[] | undefined {
  for (const rule of rules as Partial<CSSStyleRule & CSSImportRule & CSSLayerBlockRule>[]) {
    if (rule.selectorText === CORE_RULE) return [];
    if (rule.selectorText) continue;
    const layers = findCoreLayers(
      rule.name ? [...(rule.cssRules ?? [])] : rulesOf(rule.styleSheet),
    );
    const name = rule.name ?? rule.layerName;
    if (layers) return name ? [name, ...layers] : layers;
  }
}

/** Puts `css` in the layer that the app imported the stylesheet into, where its utilities win. */
function inCoreLayer(root: Partial<DocumentOrShadowRoot>, css: string): string {
  const sheets = [...(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])];
  const layer = findCoreLayers(sheets.flatMap(rulesOf))?.join(".");
  return layer ? `@layer ${layer}{${css}}` : css;
}

/**
 * Applies `css` to the document or shadow root that holds `node`, so that styles can load with a
 * lazy chunk. Unlike a `<style>` element, a constructed stylesheet needs no CSP nonce.
 */
export function adoptStyles(node: Node, css: string): void {
  const root = node.getRootNode() as Node & Partial<DocumentOrShadowRoot>;
  // Missing in jsdom and on a detached node.
  if (!root.adoptedStyleSheets) return;
  const sheets = sheetsByRoot.get(root) ?? new Map<string, CSSStyleSheet>();
  sheetsByRoot.set(root, sheets);
  let sheet = sheets.get(css);
  if (!sheet) {
    // A document accepts only the sheets that its own window constructed.
    sheet = new (windowOf(node).CSSStyleSheet)();
    sheet.replaceSync(inCoreLayer(root, css));
    sheets.set(css, sheet);
  }
  // Checked each time, since an app may replace the whole list.
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
