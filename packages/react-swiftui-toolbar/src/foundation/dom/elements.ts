/** By node type, since `instanceof` fails for the elements of an iframe. */
export function isElement(node: unknown): node is HTMLElement {
  return (node as Node | null | undefined)?.nodeType === 1;
}

export function appendElement(parent: Element, className: string): HTMLElement {
  const element = parent.ownerDocument.createElement("div");
  element.className = className;
  return parent.appendChild(element);
}

/** Sets or removes an attribute, and leaves one that is already right untouched. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | boolean | undefined,
): void {
  const text = value === true ? "" : value === false ? null : (value ?? null);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

export function byDocumentPosition(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === "rtl";
}

/** Calls back when a `dir` attribute changes anywhere in the element's document. */
export function watchDirection(element: Element, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(element.ownerDocument, { subtree: true, attributeFilter: ["dir"] });
  return () => observer.disconnect();
}

/** A `ResizeObserver` of the element's own window, or nothing where there is none (jsdom). */
export function createResizeObserver(
  element: Element,
  callback: ResizeObserverCallback,
): ResizeObserver | undefined {
  const Observer = windowOf(element).ResizeObserver as typeof ResizeObserver | undefined;
  return Observer && new Observer(callback);
}

type EventMap = HTMLElementEventMap & WindowEventMap & DocumentEventMap & FontFaceSetEventMap;
export type Listeners = { [Type in keyof EventMap]?: (event: EventMap[Type]) => void };

/** Adds listeners, and returns a function that removes them. */
export function listen(
  target: EventTarget,
  listeners: Listeners,
  options?: AddEventListenerOptions,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, options);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, options);
  };
}

/** Joins clean-up functions into one. */
export function cleanUpAll(...cleanUps: ((() => void) | undefined)[]): () => void {
  return () => cleanUps.forEach((cleanUp) => cleanUp?.());
}

export function prefersReducedMotion(element: Element): boolean {
  return !!windowOf(element).matchMedia?.("(prefers-reduced-motion: reduce)").matches;
}
