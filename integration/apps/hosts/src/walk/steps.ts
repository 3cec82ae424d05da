import type { Placement } from "react-swiftui-toolbar";
import { checkContextMenu } from "./checks";
import { barControls, lastRows, nameOf, openMenu, pressEscape, until, usable } from "./inspect";
import {
  currentTab,
  EDGES,
  frontScreens,
  isModal,
  type Item,
  KINDS,
  model,
  screenState,
  stackTop,
  TABS,
} from "./model";

const TITLES = ["Go", "Copy", "Mark as Read", "Move to Another Folder", "مشاركة", "🎉"];
const PLACEMENTS: Placement[] = [
  "automatic",
  "topBarLeading",
  "topBarTrailing",
  "navigation",
  "primaryAction",
  "secondaryAction",
  "bottomBar",
  "bottomBar",
];

export type Random = (limit: number) => number;

/** Whole numbers below a limit, the same ones for the same seed. */
export function createRandom(seed: number): Random {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

const pickFrom = <Value>(values: readonly Value[], random: Random): Value =>
  values[random(values.length)];

/** What can happen next. Each returns `false` where it does not apply. */
type Steps = Record<string, () => unknown>;

/** The app changes what it declares, or its window changes. A menu may be open meanwhile. */
export function createAppSteps(random: Random): Steps {
  let lastId = 0;
  const pick = <Value>(values: readonly Value[]): Value => pickFrom(values, random);

  function changeItems(change: (items: Item[]) => Item[] | false): false | void {
    const screen = pick(frontScreens());
    const items = change(screenState(screen).items);
    return items && model.setScreen(screen, { items });
  }

  const changeOne = (change: (item: Item) => Item[]): false | void =>
    changeItems((items) => {
      const chosen = pick(items);
      return !!chosen && items.flatMap((item) => (item === chosen ? change(item) : [item]));
    });

  function add(count: number): false | void {
    const added = Array.from({ length: count }, () => ({
      id: ++lastId,
      kind: pick(KINDS),
      title: pick(TITLES),
      placement: pick(PLACEMENTS),
      priority: random(3) - 1,
    }));
    return changeItems(
      (items) => items.length <= 10 && items.toSpliced(random(items.length + 1), 0, ...added),
    );
  }

  return {
    add: () => add(1),
    addSeveral: () => add(3),
    remove: () => changeOne(() => []),
    relabel: () => changeOne((item) => [{ ...item, title: pick(TITLES) }]),
    move: () => changeOne((item) => [{ ...item, placement: pick(PLACEMENTS) }]),
    reorder: () => changeItems((items) => items.length > 1 && items.toReversed()),
    changeOwnBars: () =>
      model.setScreen(pick(frontScreens()), { edges: EDGES.filter(() => random(2)) }),
    resize: () => model.set({ width: 280 + random(800) }),
    changePlatform: () => model.set({ platform: pick(["auto", "iphone", "ipad", "mac"] as const) }),
    changeTabs() {
      const tabCount = pick([0, 2, 3, TABS.length]);
      const { tab } = model.get();
      model.set({ tabCount, tab: TABS.indexOf(tab) < tabCount ? tab : TABS[0] });
    },
    setTab() {
      const { tabCount } = model.get();
      return tabCount > 0 && model.set({ tab: TABS[random(tabCount)] });
    },
    push() {
      const { path, sheets } = currentTab();
      if (sheets.length || path.length > 1) return false;
      model.setTab(model.get().tab, { path: [...path, `${stackTop()} +`] });
    },
    toggleInspector() {
      if (currentTab().sheets.length) return false;
      model.setScreen(stackTop(), { hasInspector: !screenState(stackTop()).hasInspector });
    },
    openSheet() {
      const { sheets } = currentTab();
      if (sheets.length > 1) return false;
      const size = pick(["form", "page", "fitted"] as const);
      model.setTab(model.get().tab, {
        sheets: [...sheets, { name: `Sheet ${sheets.length + 1}`, size }],
      });
    },
    closeAllSheets: () =>
      currentTab().sheets.length > 0 && model.setTab(model.get().tab, { sheets: [] }),
  };
}

/** The user presses something, which an open menu would rightly prevent. */
export function createUserSteps(random: Random): Steps {
  return {
    pop() {
      const back = barControls().find((control) => control.matches("[aria-label=Back]"));
      return back ? back.click() : false;
    },
    zoom: () => !isModal() && currentTab().path.length < 2 && usable("[data-zooms]")[0].click(),
    async pressTab() {
      let tab = pickFrom(usable("[role=tab]"), random);
      if (!tab) return false;
      if (nameOf(tab) === "More") tab = pickFrom(await openMenu(tab), random);
      const name = nameOf(tab);
      tab.click();
      await until(`${name} was the current tab`, () => model.get().tab === name);
    },
    chooseFromContextMenu: () => checkContextMenu(pickFrom(lastRows(), random)),
    dismissSheet: () => isModal() && pressEscape(),
  };
}
