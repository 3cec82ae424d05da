import { onTestFinished, vi } from "vitest";

/** No browser here has an on-screen keyboard, so a test says what one would make it report. */
export function reportViewport(
  values: { height?: number; offsetTop?: number },
  event: "resize" | "scroll" = "resize",
): void {
  const viewport = visualViewport as VisualViewport;
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(viewport, name, { value, configurable: true });
    onTestFinished(() => void Reflect.deleteProperty(viewport, name));
  }
  viewport.dispatchEvent(new Event(event));
}

/** Makes client rectangles relative to the visual viewport, as they are on iOS. */
export function simulateWebKitCoordinates(): void {
  const { getBoundingClientRect } = Element.prototype;
  vi.spyOn(Element.prototype, "getBoundingClientRect").mockImplementation(function (this: Element) {
    const { x, y, width, height } = getBoundingClientRect.call(this);
    return new DOMRect(x, y - (visualViewport?.offsetTop ?? 0), width, height);
  });
}
