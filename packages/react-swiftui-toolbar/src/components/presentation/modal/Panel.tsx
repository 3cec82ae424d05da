"use client";

import * as Dialog from "@radix-ui/react-dialog";
import {
  Fragment,
  type ComponentPropsWithRef,
  type ComponentType,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
} from "react";
import { useMergedRef } from "../../../foundation/dom/hooks.js";
import { classNames } from "../../../foundation/dom/props.js";
import { passEscapeOn } from "../../../foundation/layer/pass-escape.js";
import { usePresentation } from "./context.js";
import { useModality, type Modality } from "./useModality.js";

export type FrameProps = Dialog.DialogContentProps & ComponentPropsWithRef<"div">;

export interface PanelProps extends ComponentPropsWithRef<"div"> {
  panelRef: RefObject<HTMLDivElement | null>;
  modality: Modality;
  /** Renders the dialog element. By default the stylesheet alone places it. */
  Frame?: ComponentType<{ content: FrameProps }>;
}

/** The elements that motion draws. Glass and body fade apart, or the glass would lose its blur. */
export interface Parts {
  panel: HTMLElement;
  glass: HTMLElement;
  body: HTMLElement;
  backdrop: HTMLElement;
}

export function partsOf(panel: HTMLElement, backdrop: HTMLElement): Parts {
  const [glass, body] = panel.children as unknown as [HTMLElement, HTMLElement];
  return { panel, glass, body, backdrop };
}

/** Radix's modal dialog would block the whole document, not just the portal container. */
export function DialogFrame({ content }: { content: FrameProps }): ReactElement {
  return (
    <Dialog.Root open modal={false}>
      <Dialog.Content {...content} />
    </Dialog.Root>
  );
}

const preventDefault = (event: Event): void => event.preventDefault();

/** Radix keeps Tab inside a dialog, which would put a usable background out of the keys' reach. */
function letTabLeave(event: KeyboardEvent): void {
  if (event.key === "Tab") event.isPropagationStopped = () => true;
}

/** The dialog element of any presentation: glass on a layer of its own, under the body. */
export function Panel(props: PanelProps): ReactElement {
  const { panelRef, modality, Frame = DialogFrame, ref, className, children, ...rest } = props;
  const { isOpen, opening } = usePresentation();
  useModality(panelRef, modality);
  const content = {
    "data-state": isOpen ? "open" : "closed",
    ...rest,
    ref: useMergedRef(panelRef, ref),
    className: classNames("tb-panel", className),
    onOpenAutoFocus: preventDefault,
    onCloseAutoFocus: preventDefault,
    onEscapeKeyDown: isOpen ? undefined : passEscapeOn,
    children: (
      <>
        <div className="tb-panel-glass" />
        <div className="tb-panel-body" onKeyDown={modality.isModal ? undefined : letTabLeave}>
          {/* Each opening starts afresh, also one that interrupts a closing. */}
          <Fragment key={opening}>{children}</Fragment>
        </div>
      </>
    ),
  };
  return <Frame content={content} />;
}
