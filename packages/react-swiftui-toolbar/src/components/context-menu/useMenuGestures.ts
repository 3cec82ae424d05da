import { useEffect, useRef, type DOMAttributes, type SyntheticEvent } from "react";
import { cleanUpAll, listen, windowOf } from "../../foundation/dom/elements.js";
import { isTextField } from "../../foundation/dom/input.js";
import { isMenuKey } from "../../foundation/dom/menu-key.js";
import { waitForLongPress } from "../../foundation/dom/long-press.js";
import { DATA_PRIMARY_ACTION } from "../../foundation/protocol.js";

/** How a context menu was asked for. */
export interface MenuRequest {
  input: "mouse" | "touch" | "keyboard";
  /** The element that the menu is for, and the one in it that was pressed or had the focus. */
  element: HTMLElement;
  target: HTMLElement;
  /** In the viewport. A key has none. */
  point?: { x: number; y: number };
}

type Handlers = Required<
  Pick<DOMAttributes<HTMLElement>, "onContextMenu" | "onPointerDown" | "onKeyDown">
>;

/** The presses that an inner context menu is waiting on. */
const claimed = /* @__PURE__ */ new WeakSet<Event>();

function requestFor(event: SyntheticEvent<HTMLElement>): Omit<MenuRequest, "input"> | undefined {
  const { currentTarget } = event;
  const target = event.target as HTMLElement;
  // React also bubbles events out of portals. A field keeps the browser's menu, for Paste.
  if (!currentTarget.contains(target) || isTextField(target)) return;
  // A wrapper has no box of its own.
  const children = currentTarget.style.display === "contents" ? currentTarget.children : [];
  const child = [...children].find((each) => each.contains(target)) as HTMLElement | undefined;
  return { element: child ?? currentTarget, target };
}

/** Keeps a resting finger from selecting text or dragging an image, until it lifts. */
function suppressNativeLongPress(element: HTMLElement): () => void {
  const { style } = element;
  const before = style.webkitUserSelect;
  style.webkitUserSelect = "none";
  const end = (): void => {
    stop();
    style.webkitUserSelect = before;
  };
  const stop = listen(
    windowOf(element),
    { dragstart: (event) => event.preventDefault(), pointerup: end, pointercancel: end },
    { capture: true },
  );
  return end;
}

/** Handlers that report a right click, a long press, the menu key and Shift+F10. */
export function useMenuGestures(onRequest: (request: MenuRequest) => void): Handlers {
  const endPress = useRef<() => void>(undefined);
  const isTouch = useRef(false);
  useEffect(() => () => endPress.current?.(), []);

  return {
    onPointerDown(event) {
      endPress.current?.();
      endPress.current = undefined;
      isTouch.current = event.pointerType !== "mouse";
      const request = requestFor(event);
      if (!request || !isTouch.current || !event.isPrimary || event.button) return;
      if (claimed.has(event.nativeEvent) || request.target.closest(`[${DATA_PRIMARY_ACTION}]`))
        return;
      claimed.add(event.nativeEvent);
      const point = { x: event.clientX, y: event.clientY };
      endPress.current = cleanUpAll(
        suppressNativeLongPress(request.element),
        // iOS sends no `contextmenu` event for a long press.
        waitForLongPress(event.nativeEvent, () => onRequest({ ...request, point, input: "touch" })),
      );
    },
    onContextMenu(event) {
      const request = requestFor(event);
      if (!request) return;
      event.preventDefault();
      const { clientX: x, clientY: y, button } = event;
      // Android's long press may be shorter than ours. A screen reader's request has no position.
      const input = isTouch.current && button !== 2 ? "touch" : "mouse";
      onRequest(
        x || y ? { ...request, point: { x, y }, input } : { ...request, input: "keyboard" },
      );
    },
    onKeyDown(event) {
      const request = isMenuKey(event) && requestFor(event);
      if (!request) return;
      event.preventDefault();
      onRequest({ ...request, input: "keyboard" });
    },
  };
}
