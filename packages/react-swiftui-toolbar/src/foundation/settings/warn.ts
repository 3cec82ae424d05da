const warned = /* @__PURE__ */ new Set<string>();

/**
 * Says what is wrong, why, and how to fix it. Call it behind
 * `process.env.NODE_ENV !== "production"`, so that a production build drops the text.
 */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`[react-swiftui-toolbar] ${message}`);
}
