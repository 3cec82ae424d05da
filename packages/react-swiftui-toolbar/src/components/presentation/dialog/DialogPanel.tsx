"use client";

import {
  Children,
  useId,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { Button } from "../../controls/Button.js";
import { activeElementNear, focus } from "../../../foundation/dom/focus.js";
import { isTextField } from "../../../foundation/dom/input.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { afterPaint } from "../../../foundation/dom/lazy.js";
import { classNames } from "../../../foundation/dom/props.js";
import { DATA_FALLBACK, DATA_ROLE, protocolProps } from "../../../foundation/protocol.js";
import { BUTTON_LABELS } from "../../../foundation/settings/labels/controls.js";
import {
  ALERT_LABELS,
  DIALOG_NAME_LABELS,
} from "../../../foundation/settings/labels/presentation.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { ScopeContext, type Scope } from "../../../bars/store/contexts.js";
import { usePresentation } from "../modal/context.js";
import { Frozen } from "../modal/Frozen.js";
import { Panel, type PanelProps } from "../modal/Panel.js";
import { usePopMotion } from "../modal/usePopMotion.js";
import type { ConfirmationDialogProps, ViewProps } from "../types.js";
import { DialogText } from "./DialogText.js";

type DialogPanelProps = ViewProps<ConfirmationDialogProps>["props"] &
  Pick<PanelProps, "Frame"> & { form: keyof typeof ENTRANCES; isAlert?: boolean };

const ENTRANCES = { centred: 1.12, actions: "rise", popover: 0.5 } as const;
const DIALOG_SCOPE: Scope = { surface: "dialog" };
/** A menu's or a select's button leads to an answer and is not one. */
const ACTION = ".tb-actions :is(button,a[href]):not([aria-haspopup],[aria-expanded])";
const CANCEL = `.tb-actions [${DATA_ROLE}=cancel]`;

const hasContent = (node: ReactNode): boolean =>
  Children.toArray(node).some((child) => typeof child !== "string" || child.trim());

/** A title, a message and actions. It can always be closed: an alert gains OK, and others Cancel. */
export function DialogPanel(props: DialogPanelProps): ReactElement {
  const { form, isAlert, title, message, className, children, ...rest } = props;
  const { isOpen, opening, close } = usePresentation();
  const { ok } = useLabels(ALERT_LABELS);
  const { cancel } = useLabels(BUTTON_LABELS);
  const names = useLabels(DIALOG_NAME_LABELS);
  const id = useId();
  const titleId = hasContent(title) ? `${id}title` : undefined;
  const messageId = message && hasContent(message) ? `${id}message` : undefined;
  const nameId = titleId ?? (rest["aria-label"] ? undefined : messageId);
  const fallbackName = isAlert ? names.alert : names.confirmationDialog;
  const panelRef = useRef<HTMLDivElement>(null);
  usePopMotion(panelRef, ENTRANCES[form]);

  const [needsFallback, setNeedsFallback] = useState(!children);
  useLayoutEffect(() => {
    const own = `${isAlert ? ACTION : CANCEL}:not([${DATA_FALLBACK}])`;
    setNeedsFallback(!panelRef.current?.querySelector(own));
  }, [isAlert, children]);

  // The safest answer has the focus, so that a hasty Enter destroys nothing.
  useLayoutEffect(() => {
    const panel = panelRef.current;
    if (!panel || !isAlert || isTextField(activeElementNear(panel))) return;
    focus(
      panel.querySelector<HTMLElement>(`${CANCEL}:enabled`) ??
        panel.querySelector<HTMLElement>(
          `.tb-actions button:enabled:not([${DATA_ROLE}=destructive])`,
        ),
    );
    return afterPaint(() => {
      const answer = panel.querySelector(".tb-actions :focus");
      const actions = answer?.closest(".tb-actions");
      if (actions && actions.scrollHeight > actions.clientHeight)
        answer?.scrollIntoView({ block: "nearest" });
    });
  }, [isAlert, opening, needsFallback]);

  const onCancel = (): void => {
    const button = panelRef.current?.querySelector<HTMLElement>(`${CANCEL}:enabled`);
    if (button) button.click();
    else close();
  };
  const closeAfterAction = ({ target, defaultPrevented }: MouseEvent): void => {
    if (!defaultPrevented && (target as Element).closest(ACTION)) close();
  };

  return (
    <Panel
      role={isAlert ? "alertdialog" : "dialog"}
      aria-label={nameId ? undefined : fallbackName}
      aria-labelledby={nameId}
      aria-describedby={messageId === nameId ? undefined : messageId}
      data-form={form}
      {...rest}
      className={classNames("tb-dialog", className)}
      panelRef={panelRef}
      modality={{ isModal: true, onCancel, ignoresBackdrop: isAlert }}
    >
      <Frozen isFrozen={!isOpen}>
        <DialogText title={title} titleId={titleId} message={message} messageId={messageId} />
        <div className="tb-actions" onClick={closeAfterAction}>
          <ScopeContext.Provider value={DIALOG_SCOPE}>
            {children}
            {needsFallback && (
              <Button
                {...protocolProps({ [DATA_FALLBACK]: "" })}
                buttonRole={isAlert ? "confirm" : "cancel"}
              >
                {isAlert ? ok : cancel}
              </Button>
            )}
          </ScopeContext.Provider>
        </div>
      </Frozen>
    </Panel>
  );
}
