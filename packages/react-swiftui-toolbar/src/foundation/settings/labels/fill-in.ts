/** Fills the `{placeholders}` of a label. What goes into them is never read as one itself. */
export function fillIn(label: string, values: Record<string, string | number>): string {
  return label.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    return String(values[name] ?? placeholder);
  });
}
