"use client";

import { forwardRef, useCallback, useEffect, useRef, useState, type MouseEvent } from "react";
import { listen } from "../../../foundation/dom/elements.js";
import { targetOf } from "../../../foundation/dom/input.js";
import { Glyph, SHARE } from "../../../foundation/dom/glyphs.js";
import { composeHandlers } from "../../../foundation/dom/props.js";
import { SHARE_LABELS } from "../../../foundation/settings/labels/controls.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { Button, type ButtonProps } from "../Button.js";
import { noRepeat } from "../no-repeat.js";
import { Notice, type NoticeMessage } from "../Notice.js";
import { share, toShareData, type Shareable } from "./share.js";

export interface ShareLinkProps extends Omit<ButtonProps, "asChild" | "buttonRole" | "onError"> {
  /** What to share, or a function that makes it. Have it ready where you can: a tap's activation is short. */
  item: Shareable | (() => Shareable | Promise<Shareable>);
  /** Called when making or sharing the item fails, but not when the person cancels. */
  onError?: (error: unknown) => void;
}

/** An item that came too late for the tap that asked for it. */
interface Kept {
  data: ShareData;
  button: HTMLElement;
}

interface Attempt {
  startedAt: number;
  isPending: boolean;
}

const DOUBLE_CLICK_MS = 500;

/** Opens the system's share sheet. Without one, it copies the text or downloads the file, and says so. */
export const ShareLink = /* @__PURE__ */ forwardRef<HTMLButtonElement, ShareLinkProps>(
  function ShareLink({ item, onError, icon, children, ...rest }, ref) {
    const labels = useLabels(SHARE_LABELS);
    const [message, setMessage] = useState<NoticeMessage>();
    const [kept, setKept] = useState<Kept>();
    const [isPreparing, setPreparing] = useState(false);
    const latest = useRef<Attempt>(undefined);
    const clearMessage = useCallback(() => setMessage(undefined), []);

    useEffect(() => {
      if (!kept) return;
      // Whatever else the person does may change the item; finding this button in a menu does not.
      const dropUnlessComingBack = (event: Event): void => {
        const target = targetOf(event);
        if (
          kept.button.contains(target ?? null) ||
          target?.closest("[role=menu],[aria-haspopup],.tb-menu-backdrop")
        )
          return;
        setKept(undefined);
      };
      const listeners = {
        click: dropUnlessComingBack,
        input: dropUnlessComingBack,
        pointerdown: dropUnlessComingBack,
        keydown: (event: KeyboardEvent) =>
          /^(Tab|Shift)$/.test(event.key) || dropUnlessComingBack(event),
      };
      return listen(kept.button.ownerDocument, listeners, { capture: true });
    }, [kept]);

    async function shareFrom(button: HTMLElement, attempt: Attempt): Promise<void> {
      const isSuperseded = (): boolean => latest.current !== attempt;
      const say = (text: string): void => setMessage({ text, origin: button });
      let lateData: ShareData | undefined;
      try {
        // An item that is ready is shared before the first `await`, inside the tap.
        const made = kept?.data ?? (typeof item === "function" ? item() : item);
        const isSlow = made instanceof Promise;
        setKept(undefined);
        setPreparing(isSlow);
        const data = toShareData(isSlow ? await made : made);
        if (isSuperseded()) return;
        if (isSlow) lateData = data;
        const outcome = await share(data, button.ownerDocument, isSlow);
        if (isSuperseded()) return;
        if (outcome === "shared") clearMessage();
        else say(labels[outcome]);
      } catch (error) {
        if (isSuperseded()) return;
        const name = (error as Error | undefined)?.name;
        if (name === "NotAllowedError" && lateData) {
          setKept({ data: lateData, button });
          say(labels.shareAgain);
        } else if (name !== "AbortError") {
          if (onError) onError(error);
          else say(labels.shareFailed);
        }
      } finally {
        attempt.isPending = false;
        if (!isSuperseded()) setPreparing(false);
      }
    }

    // An item, a share sheet or the clipboard may never answer, so a later press starts afresh.
    const onClick = ({ currentTarget, detail, timeStamp }: MouseEvent<HTMLElement>): void => {
      const last = latest.current;
      const isSoon = last && timeStamp - last.startedAt < DOUBLE_CLICK_MS;
      if (isSoon && (last.isPending || detail > 1)) return;
      latest.current = { startedAt: timeStamp, isPending: true };
      void shareFrom(currentTarget, latest.current);
    };

    return (
      <>
        <Button
          aria-busy={isPreparing || undefined}
          {...rest}
          {...noRepeat(rest.onKeyDown)}
          ref={ref}
          icon={icon === undefined ? <Glyph path={SHARE} /> : icon}
          onClick={composeHandlers(rest.onClick, onClick)}
        >
          {children ?? labels.share}
        </Button>
        {message && <Notice message={message} onDone={clearMessage} />}
      </>
    );
  },
);
