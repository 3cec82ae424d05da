import type { ComponentPropsWithoutRef, ReactNode, Ref, RefObject } from "react";
import type { OpenProps } from "../controls/types.js";

/** A height at which a sheet rests: half, full, a part of the full height, or pixels. */
export type Detent = "medium" | "large" | { fraction: number } | { height: number };

/** What everything that is presented takes. Other props go to its dialog element. */
export interface PresentationProps
  extends OpenProps, Omit<ComponentPropsWithoutRef<"div">, "title" | "children"> {
  /** Called once each time it closes, however that came about. */
  onDismiss?: () => void;
}

export interface FullScreenCoverProps<Item = unknown> extends PresentationProps {
  /** In place of `open`: it shows while this is neither `null` nor `undefined`. */
  item?: Item | null;
  /** Called with `null` when it asks to close. */
  onItemChange?: (item: null) => void;
  /**
   * Stops a swipe, Escape, the backdrop and the browser's Back from closing it.
   * @default false
   */
  interactiveDismissDisabled?: boolean;
  /** What it grows out of and returns into: an item's `transitionSource`, or a ref to a control. */
  zoomFrom?: string | RefObject<HTMLElement | null>;
  /** Its screen. A function gets the `item`, and what it last returned stays during the closing. */
  children?: ReactNode | ((item: Item) => ReactNode);
}

export interface SheetProps<Item = unknown> extends FullScreenCoverProps<Item> {
  /**
   * Its size on `ipad` and `mac`: a `form` card, a larger `page`, or `fitted` to its content's
   * height. `fitted` applies on `iphone` too, and takes the place of `detents`.
   * @default "form"
   */
  size?: "form" | "page" | "fitted";
  /**
   * The heights at which it rests. On `mac` it is as tall as its content.
   * @default ["large"]
   */
  detents?: readonly Detent[];
  /** The detent that it rests at, when the app controls that. */
  detent?: Detent;
  /** The detent that it opens at, by default the first of `detents`. */
  defaultDetent?: Detent;
  /** Called when a drag or the grabber asks for another detent. */
  onDetentChange?: (detent: Detent) => void;
  /**
   * Whether the grabber shows. `automatic` shows it when there are several detents.
   * @default "automatic"
   */
  dragIndicator?: "automatic" | "visible" | "hidden";
  /**
   * Leaves what lies beneath undimmed and usable: always, or up to and including a detent.
   * @default false
   */
  backgroundInteraction?: boolean | { upThrough: Detent };
}

/** A sheet or a cover, once its `item` has been turned into `open` and children. */
export interface SheetViewProps extends Omit<SheetProps, "item" | "onItemChange" | "children"> {
  isCover?: boolean;
  /** Its name while it has no title. */
  fallbackName?: string;
  children?: ReactNode;
}

interface AnchorProps {
  /** What it points at. By default that is the item it is declared in, else the control that opened it. */
  anchor?: RefObject<HTMLElement | null>;
}

export interface PopoverProps extends PresentationProps, AnchorProps {
  /**
   * The detents of the sheet that it is on `iphone`.
   * @default ["medium", "large"]
   */
  detents?: readonly Detent[];
  /** Its screen. */
  children?: ReactNode;
}

export interface AlertProps extends PresentationProps {
  /** The heading, which names it. */
  title: ReactNode;
  /** More to read under the title. */
  message?: ReactNode;
  /** `Button`s, any of which closes it. */
  children?: ReactNode;
}

export interface ConfirmationDialogProps extends Omit<AlertProps, "title">, AnchorProps {
  /** The heading, which names it. Without one, `aria-label` or the message does. */
  title?: ReactNode;
}

/** What the code that loads later gets from the component that an app renders. */
export interface ViewProps<Props> {
  isOpen: boolean;
  onClose: () => void;
  props: Omit<Props, keyof OpenProps | "onDismiss"> & { ref?: Ref<HTMLDivElement> };
}
