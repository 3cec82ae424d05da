import {
  Children,
  cloneElement,
  isValidElement,
  version,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import { classNames } from "./props.js";

type Props = Record<string, unknown> & { children?: ReactNode; className?: string; style?: object };
type Handler = (...args: unknown[]) => void;

export type ChildElement = ReactElement<Props>;

// Radix's Slot does this too, at five times the bytes, which every page with a button would load.

/** The element that `asChild` renders. `toArray` also unwraps one that a server component sent. */
export function childElementOf(children: ReactNode): ChildElement | undefined {
  const [child, another] = Children.toArray(children);
  return isValidElement<Props>(child) && !another ? child : undefined;
}

/** React 19 keeps an element's ref among its props, and React 18 beside them. */
export function refOf(child: ChildElement | undefined): Ref<HTMLElement> | undefined {
  const ref = version.startsWith("18") ? (child as { ref?: unknown })?.ref : child?.props.ref;
  return ref as Ref<HTMLElement> | undefined;
}

/** The child with `ours` added. Its own props win, and where both have a handler its own runs first. */
export function mergeIntoChild(child: ChildElement, ours: Props): ReactElement {
  const theirs = child.props;
  const merged: Props = { ...ours, ...theirs, ref: ours.ref, children: ours.children };
  merged.className = classNames(ours.className, theirs.className);
  merged.style = { ...ours.style, ...theirs.style };
  for (const name in ours) {
    if (!/^on[A-Z]/.test(name)) continue;
    merged[name] = (...args: unknown[]) => {
      for (const props of [theirs, ours]) (props[name] as Handler | undefined)?.(...args);
    };
  }
  return cloneElement(child, merged);
}
