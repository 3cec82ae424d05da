import { useEffect, useInsertionEffect, useRef, type RefObject } from "react";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { whenLoaded } from "../../foundation/dom/lazy.js";
import { interactionCode } from "../../bars/engine/lazy.js";
import { useIsScreenActive } from "../../bars/store/screen-state.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { motionCode } from "./lazy.js";
import type { StackMotion } from "./transitions/stack-motion.js";

/**
 * Moves the focus and plays the transition when another of `screens` comes to the front, which is
 * the last. `onRest` is called when the transition has ended.
 */
export function useScreenChange(
  rootRef: RefObject<HTMLElement | null>,
  screens: ScreenStore[],
  canMove: boolean,
  onRest?: () => void,
): void {
  const isActive = useIsScreenActive();
  const shown = useRef(screens);
  const motion = useRef<StackMotion>(undefined);
  const rest = useStableCallback(() => onRest?.());

  // The screens' own layout effects run before this hook's, and they read styles.
  useInsertionEffect(() => motion.current?.prepare(screens));

  useLayoutEffect(() => {
    const before = shown.current;
    shown.current = screens;
    if (screens.at(-1) === before.at(-1)) return;
    // If the code is still loading, another screen may be in front by the time it arrives.
    if (isActive && before.length)
      whenLoaded(interactionCode, (code) => code.focusFrontScreen(shown.current));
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
