import { windowOf } from "./elements.js";

const sheetsByRoot = /* @__PURE__ */ new WeakMap<Node, Map<string, CSSStyleSheet>>();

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
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  // Checked each time, since an app may replace the whole list.
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
