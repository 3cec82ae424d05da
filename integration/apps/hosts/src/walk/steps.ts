import type { Placement } from "react-swiftui-toolbar";
import { barControls, pressEscape } from "./inspect";
import { frontItems, frontName, type Item, KINDS, model } from "./model";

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

/** What can happen next. Each step returns `false` where it does not apply. */
export function createSteps(random: Random): Record<string, () => unknown> {
  let lastId = 0;
  const pick = <Value>(values: readonly Value[]): Value => values[random(values.length)];
  const setItems = (items: Item[]): void =>
    model.set({ items: { ...model.get().items, [frontName()]: items } });

  function changeOne(change: (item: Item) => Item[]): false | void {
    const chosen = pick(frontItems());
    if (!chosen) return false;
    setItems(frontItems().flatMap((item) => (item === chosen ? change(item) : [item])));
  }

  function add(count: number): false | void {
    if (frontItems().length > 10) return false;
    const added = Array.from({ length: count }, () => ({
      id: ++lastId,
      kind: pick(KINDS),
      title: pick(TITLES),
      placement: pick(PLACEMENTS),
      priority: random(3) - 1,
    }));
    setItems(frontItems().toSpliced(random(frontItems().length + 1), 0, ...added));
  }

  return {
    add: () => add(1),
    addSeveral: () => add(3),
    remove: () => changeOne(() => []),
    relabel: () => changeOne((item) => [{ ...item, title: pick(TITLES) }]),
    move: () => changeOne((item) => [{ ...item, placement: pick(PLACEMENTS) }]),
    reorder: () => frontItems().length > 1 && setItems(frontItems().toReversed()),
    resize: () => model.set({ width: 280 + random(800) }),
    changePlatform: () => model.set({ platform: pick(["auto", "iphone", "ipad", "mac"] as const) }),
    push() {
      const { path, sheets } = model.get();
      if (sheets.length || path.length > 2) return false;
      model.set({ path: [...path, `Screen ${path.length + 1}`] });
    },
    pop() {
      const back = barControls().find((control) => control.matches("[aria-label=Back]"));
      return back ? back.click() : false;
    },
    openSheet() {
      const { sheets } = model.get();
      if (sheets.length > 1) return false;
      model.set({ sheets: [...sheets, `Sheet ${sheets.length + 1}`] });
    },
    dismissSheet: () => model.get().sheets.length > 0 && pressEscape(),
    closeAllSheets: () => model.get().sheets.length > 0 && model.set({ sheets: [] }),
  };
}
