import { useEffect, useRef, type RefObject } from "react";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { whenLoaded } from "../../foundation/dom/lazy.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { focusScreen } from "./focus/focus-screen.js";
import { motionCode } from "./lazy.js";
import type { StackMotion } from "./transitions/stack-motion.js";

/**
 * Moves the focus and plays the transition when another of `screens` comes to the front, which is
 * the last. `onRest` follows when nothing moves any more.
 */
export function useScreenChange(
  rootRef: RefObject<HTMLElement | null>,
  screens: ScreenStore[],
  canMove: boolean,
  onRest?: () => void,
): void {
  const shown = useRef(screens);
  const motion = useRef<StackMotion>(undefined);
  const rest = useStableCallback(() => onRest?.());

  useLayoutEffect(() => {
    const before = shown.current;
    const front = screens.at(-1);
    shown.current = screens;
    if (front === before.at(-1)) return;
    if (front && before.length) focusScreen(front);
    if (motion.current) motion.current.play(before);
    else rest();
  });

  useEffect(() => {
    const root = rootRef.current;
    if (!canMove || !root?.animate) return;
    return whenLoaded(motionCode, ({ createStackMotion }) => {
      const { dispose } = (motion.current = createStackMotion(root, () => shown.current, rest));
      return () => {
        motion.current = undefined;
        dispose();
      };
    });
  }, [rootRef, canMove, rest]);
}
