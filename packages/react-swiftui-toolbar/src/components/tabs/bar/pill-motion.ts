import { cleanUpAll, setAttribute } from "../../../foundation/dom/elements.js";
import { trackDrag } from "../../../foundation/motion/drag.js";
import { createSpring } from "../../../foundation/motion/spring.js";
import { isDisabled } from "../../../bars/store/markup.js";
import { shownTabsIn } from "./tab-elements.js";

export interface PillMotion {
  /** Call it once the pill has its new place in the grid. */
  slideFrom: (slot: number) => void;
  dispose: () => void;
}

/** In the capsule, and regardless of transforms. */
const centerOf = ({ offsetLeft, offsetWidth }: HTMLElement): number => offsetLeft + offsetWidth / 2;

/** Slides the pill between tabs, and lets a finger or the mouse drag it to one. */
export function createPillMotion(pill: HTMLElement): PillMotion {
  const capsule = pill.parentElement as HTMLElement;
  // How far the pill is from its place, and how much wider, when the spring is at 1.
  let offset = 0;
  let stretch = 0;
  const spring = createSpring(0, (part, isFading) => [
    [
      pill,
      {
        transform: `translateX(${isFading ? 0 : offset * part}px) scaleX(${isFading ? 1 : 1 + stretch * part})`,
        opacity: isFading ? 1 - part : 1,
      },
    ],
  ]);

  let targets: [tab: HTMLElement, center: number][] = [];
  let home = 0;
  let grabbedAt = 0;

  const stopDragging = trackDrag(capsule, {
    axis: "x",
    shouldBegin({ start, target }) {
      const tabs = shownTabsIn(capsule).filter((tab) => tab.offsetWidth && !isDisabled(tab));
      if (tabs.length < 2 || pill.hidden) return false;
      targets = tabs.map((tab) => [tab, centerOf(tab)]);
      home = centerOf(pill);
      const isOnPill = !!target.closest("[data-state=active]");
      grabbedAt = isOnPill ? home : start - capsule.getBoundingClientRect().x;
      setAttribute(capsule, "data-dragging", true);
      return true;
    },
    onMove(distance) {
      const centers = targets.map(([, center]) => center);
      const at = Math.min(
        Math.max(grabbedAt + distance, Math.min(...centers)),
        Math.max(...centers),
      );
      [offset, stretch] = [at - home, 0];
      spring.set(1);
    },
    onEnd(_, isCancelled) {
      setAttribute(capsule, "data-dragging", false);
      const distanceTo = (center: number): number => Math.abs(center - home - offset);
      const [tab] = targets.reduce((a, b) => (distanceTo(b[1]) < distanceTo(a[1]) ? b : a));
      // It returns unless the tab is chosen, which the app may refuse.
      spring.to(0, { velocity: 0 });
      if (!isCancelled && tab.dataset.state !== "active") tab.click();
    },
  });

  return {
    slideFrom(slot) {
      const from = shownTabsIn(capsule)[slot];
      if (!from || !pill.offsetWidth) return;
      const part = spring.get();
      offset = centerOf(from) + offset * part - centerOf(pill);
      stretch = (from.offsetWidth * (1 + stretch * part)) / pill.offsetWidth - 1;
      spring.set(1);
      spring.to(0);
    },
    dispose: cleanUpAll(stopDragging, () => spring.set(0)),
  };
}
