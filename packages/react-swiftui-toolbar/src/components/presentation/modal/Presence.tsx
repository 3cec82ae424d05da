"use client";

import {
  useCallback,
  useContext,
  useEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { useIsHydrated, useStableCallback } from "../../../foundation/dom/hooks.js";
import { guardSecondPress } from "../../../foundation/layer/second-press.js";
import { ScreenStateContext } from "../../../bars/store/contexts.js";
import { Stage } from "./Stage.js";

interface PresenceProps {
  isOpen: boolean;
  onClose: () => void;
  children: ReactNode;
}

interface Showing {
  isOpen: boolean;
  opening: number;
  origin?: HTMLElement;
}

const ABSENT: Showing = { isOpen: false, opening: 0 };

/** Keeps a presentation in the page from its opening until it reports that it has animated out. */
export function Presence({
  isOpen: wantsOpen,
  onClose,
  children,
}: PresenceProps): ReactElement | null {
  const ownerState = useContext(ScreenStateContext);
  const isOwnerLeaving = ownerState === "leaving";
  const isOpen = useIsHydrated() && wantsOpen && !isOwnerLeaving && ownerState !== "hidden";
  const close = useStableCallback(onClose);
  const [showing, setShowing] = useState(ABSENT);
  const { opening, origin } = showing;
  if (showing.isOpen !== isOpen) setShowing({ isOpen, opening: opening + Number(isOpen), origin });

  const onExited = useCallback(() => setShowing((now) => (now.isOpen ? now : ABSENT)), []);
  // Attached whenever the origin is missing: an exit that React applies after a reopening clears it.
  const markOrigin = useCallback((element: HTMLElement | null) => {
    if (element) setShowing((now) => ({ ...now, origin: element }));
  }, []);

  useEffect(() => {
    if (isOwnerLeaving) close();
  }, [isOwnerLeaving, close]);

  // A screen does this too, but a presentation may be declared outside any.
  useEffect(() => guardSecondPress(window), []);

  if (!opening) return null;
  return (
    <>
      {/* A template is valid anywhere: in a list, a table or a paragraph. */}
      <template hidden ref={origin ? undefined : markOrigin} />
      {origin && (
        <Stage isOpen={isOpen} opening={opening} origin={origin} close={close} onExited={onExited}>
          {/* It is in a layer of its own, so it stays usable when its owner is covered. */}
          <ScreenStateContext.Provider value={isOpen ? "active" : "leaving"}>
            {children}
          </ScreenStateContext.Provider>
        </Stage>
      )}
    </>
  );
}
