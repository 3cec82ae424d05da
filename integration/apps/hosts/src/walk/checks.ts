import {
  barControls,
  closeMenus,
  lastRows,
  nameOf,
  openContextMenu,
  openMenu,
  settle,
  usable,
} from "./inspect";
import {
  contextMenuNames,
  currentTab,
  declaredNames,
  frontScreens,
  isModal,
  model,
  TABS,
} from "./model";
import type { Random } from "./steps";

function expectSame(what: string, actual: string[], expected: string[]): void {
  if (actual.join() === expected.join()) return;
  throw new Error(`${what} should be [${expected.join(", ")}], not [${actual.join(", ")}]`);
}

/** The names of the controls at or behind `element`. It stops at `wanted`, and presses it. */
async function namesBehind(element: HTMLElement, wanted?: string): Promise<string[]> {
  if (!element.matches("[aria-haspopup=menu]")) {
    if (nameOf(element) === wanted) element.click();
    return [nameOf(element)];
  }
  const names: string[] = [];
  for (const row of await openMenu(element)) {
    if (!model.presses.length) names.push(...(await namesBehind(row, wanted)));
  }
  if (!names.length) throw new Error(`The menu of ${nameOf(element)} is empty`);
  return names;
}

async function reachableNames(wanted?: string): Promise<string[]> {
  model.presses = [];
  const names: string[] = [];
  for (const control of barControls()) {
    if (model.presses.length) break;
    names.push(...(await namesBehind(control, wanted)));
    await closeMenus();
  }
  return names;
}

/** Each control of the frontmost screens is in a bar or a menu, once, and no other screen's is. */
export async function checkReachable(): Promise<void> {
  const { tab, tabCount } = model.get();
  const back = currentTab().path.length && !isModal() ? ["Back"] : [];
  const tabs = isModal() ? [] : TABS.slice(0, tabCount);
  const expected = [...back, ...tabs, ...frontScreens().flatMap(declaredNames)];
  expectSame("The controls", (await reachableNames()).sort(), expected.sort());
  expectSame("The titles", usable("h1,h2,[role=heading]").map(nameOf).sort(), frontScreens());

  const shown = usable("[role=tab]").map(nameOf);
  const current = tabs.length ? [shown.includes(tab) ? tab : "More"] : [];
  expectSame("The current tab", usable("[aria-selected=true]").map(nameOf), current);
}

/** At rest, a pointer lands on each control of a bar, and one that is pressed acts once. */
export async function checkPressable(random: Random): Promise<void> {
  await settle();
  const covered = [...barControls(), ...lastRows()].filter((control) => {
    // A Mac sheet's footer has no More, and scrolls.
    if (control.closest("[data-bar=footer]")) control.scrollIntoView({ block: "nearest" });
    const { left, right, y, height } = control.getBoundingClientRect();
    const hits = [left + 4, right - 4].map((x) => document.elementFromPoint(x, y + height / 2));
    return !hits.every((hit) => control.contains(hit));
  });
  expectSame("The controls that are covered or cut off", covered.map(nameOf), []);

  const names = frontScreens().flatMap(declaredNames);
  const wanted = names[random(names.length)];
  if (!wanted) return;
  await reachableNames(wanted);
  expectSame("The presses", model.presses, [wanted]);
}

/** A row's context menu has that screen's actions, and one that is chosen acts once. */
export async function checkContextMenu(row: HTMLElement): Promise<void> {
  const names = contextMenuNames(row.dataset.row!);
  const actions = await openContextMenu(row);
  expectSame("The context menu", actions.map(nameOf), names);
  model.presses = [];
  actions[0].click();
  await closeMenus();
  expectSame("The presses", model.presses, [names[0]]);
}
