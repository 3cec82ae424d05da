import { vi } from "vitest";
import { nextFrame } from "./render.tsx";

/** The development check for a missing stylesheet reads this element once, on a timer. */
const isStylesheetProbe = (target: unknown): boolean =>
  target instanceof Element && target.matches(".tb-root[hidden]");

/** The reads of geometry during `act` and the frame after it, any of which can force a layout. */
export async function geometryReadsDuring(act: () => Promise<unknown>): Promise<string[]> {
  const spies = [
    vi.spyOn(window, "getComputedStyle"),
    vi.spyOn(Element.prototype, "getBoundingClientRect"),
    vi.spyOn(Element.prototype, "getClientRects"),
    vi.spyOn(Range.prototype, "getBoundingClientRect"),
    ...(["offsetWidth", "offsetHeight", "offsetLeft", "offsetTop"] as const).map((name) =>
      vi.spyOn(HTMLElement.prototype, name, "get"),
    ),
    ...(["clientWidth", "clientHeight", "scrollWidth", "scrollHeight"] as const).map((name) =>
      vi.spyOn(Element.prototype, name, "get"),
    ),
  ];
  await act();
  await nextFrame();
  return spies.flatMap((spy) => {
    const calls: unknown[][] = spy.mock.calls;
    const reads = calls.flatMap(([target]) => (isStylesheetProbe(target) ? [] : spy.getMockName()));
    spy.mockRestore();
    return reads;
  });
}
