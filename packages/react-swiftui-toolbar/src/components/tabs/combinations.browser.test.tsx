import { expect, onTestFinished, test } from "vitest";
import { cdp } from "vitest/browser";
import { iconButtons } from "../../../../../testing/bars.tsx";
import { reportViewport } from "../../../../../testing/on-screen-keyboard.ts";
import { nextFrame, render } from "../../../../../testing/render.tsx";
import { finishAnimations } from "../../../../../testing/skip-animations.ts";
import { keyboardCode } from "../../bars/keyboard/lazy.js";
import { scrollportOf } from "../../bars/screen/scrollport.js";
import {
  NavigationStack,
  SafeAreaBar,
  Searchable,
  Tab,
  TabView,
  ToolbarItem,
  type NavigationStackProps,
} from "../../index.js";

const HEIGHT = 844;
const SAFE_AREA = 34;
const KEYBOARD_TOP = 500;
/** The most that lies between two bars. It is less than the safe area, so a second padding shows. */
const MAX_GAP = 21;

const PARTS = {
  tabBar: ".tb-tab-capsule",
  accessory: ".tb-tab-accessory",
  bottomBar: "[data-bar=bottom] button",
  safeAreaBar: "[data-safe-area-bar]",
  search: "[role=search]",
  keyboardBar: "[data-bar=keyboard] button",
};
type Part = keyof typeof PARTS;
type Feature = Part | "searchTab";

const subsetsOf = (features: Feature[]): Feature[][] =>
  features.reduce<Feature[][]>((sets, one) => [...sets, ...sets.map((set) => [...set, one])], [[]]);

const COMBINATIONS = subsetsOf([...(Object.keys(PARTS) as Part[]), "searchTab"]).filter(
  (set) =>
    (set.includes("tabBar") || !set.includes("accessory")) &&
    (!set.includes("searchTab") || (set.includes("tabBar") && set.includes("search"))),
);

function app(set: Feature[], scroll: NavigationStackProps["scroll"]) {
  const stack = (
    <NavigationStack scroll={scroll}>
      <input aria-label="Note" />
      <div style={{ height: 1200 }} />
      <div id="last" style={{ height: 40 }} />
      {set.includes("bottomBar") && (
        <ToolbarItem placement="bottomBar">{iconButtons("b")}</ToolbarItem>
      )}
      {set.includes("keyboardBar") && (
        <ToolbarItem placement="keyboard">{iconButtons("k")}</ToolbarItem>
      )}
      {set.includes("safeAreaBar") && <SafeAreaBar>Composer</SafeAreaBar>}
      {set.includes("search") && <Searchable />}
    </NavigationStack>
  );
  if (!set.includes("tabBar")) return stack;
  return (
    <TabView value="shown" accessory={set.includes("accessory") && "Playing"}>
      <Tab value="other" />
      <Tab value="shown" tabRole={set.includes("searchTab") ? "search" : undefined}>
        {stack}
      </Tab>
    </TabView>
  );
}

const overlap = (a: DOMRect, b: DOMRect) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;

/** What is wrong with the bars above `floor`, once the content is scrolled to its end. */
function faultsOf(expected: Part[], floor: number): string[] {
  finishAnimations();
  scrollportOf(document.querySelector("[data-screen-content]")!).scrollTop = 9999;
  const shown = Object.entries(PARTS).flatMap(([name, selector]) => {
    const element = document.querySelector(selector);
    const box =
      element?.checkVisibility({ visibilityProperty: true }) && element.getBoundingClientRect();
    return box && box.top < floor - 0.5 ? [{ name, box }] : [];
  });
  const all = [
    ...shown,
    { name: "last row", box: document.querySelector("#last")!.getBoundingClientRect() },
  ];

  return [
    ...expected.flatMap((part) => (shown.some(({ name }) => name === part) ? [] : `no ${part}`)),
    ...all.flatMap(({ name, box }, index) => {
      const below = all.map((other) => other.box.top).filter((top) => top > box.bottom - 0.5);
      const gap = Math.min(floor, ...below) - box.bottom;
      const covered = all.slice(index + 1).filter((other) => overlap(box, other.box));
      return [
        ...(gap < -0.5 || gap > MAX_GAP ? [`${gap} px under ${name}`] : []),
        ...covered.map((other) => `${name} overlaps ${other.name}`),
      ];
    }),
  ];
}

test.each(["screen", "document"] as const)(
  "with scroll=%s, every combination of bars stacks up from the safe area or the keyboard",
  async (scroll) => {
    const setInsets = (insets: object) =>
      cdp().send("Emulation.setSafeAreaInsetsOverride", { insets });
    await Promise.all([setInsets({ bottom: SAFE_AREA }), keyboardCode.load()]);
    onTestFinished(async () => void (await setInsets({})));

    for (const set of COMBINATIONS) {
      const { unmount } = render(app(set, scroll));
      const check = async (state: string, parts: Part[], floor: number) => {
        const faults = () =>
          faultsOf(
            parts.filter((part) => set.includes(part)),
            floor,
          );
        if (faults().length) await nextFrame();
        await expect
          .poll(faults, { message: `${set.join(", ")}; ${state}`, interval: 5 })
          .toEqual([]);
      };
      const type = (selector: string) => {
        document.querySelector<HTMLElement>(selector)!.focus({ preventScroll: true });
        reportViewport({ height: KEYBOARD_TOP });
      };

      const atRest: Part[] = ["tabBar", "accessory", "bottomBar", "safeAreaBar", "search"];
      await check("at rest", atRest, HEIGHT - SAFE_AREA);
      // With none of these, the screen leaves the keyboard to the browser.
      if (set.includes("keyboardBar") || set.includes("safeAreaBar")) {
        type("[aria-label=Note]");
        await check("typing a note", ["safeAreaBar", "keyboardBar"], KEYBOARD_TOP);
      }
      if (set.includes("search")) {
        type("[role=search] input");
        await check("searching", ["safeAreaBar", "search"], KEYBOARD_TOP);
      }
      unmount();
      reportViewport({ height: HEIGHT });
    }
  },
);
