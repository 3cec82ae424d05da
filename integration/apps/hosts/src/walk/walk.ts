import { flushSync } from "react-dom";
import { preloadOverlays } from "react-swiftui-toolbar";
import { checkPressable, checkReachable } from "./checks";
import {
  barControls,
  closeMenus,
  lastRows,
  nextFrame,
  openContextMenu,
  openMenu,
  settleWidths,
} from "./inspect";
import { FIRST_STATE, model } from "./model";
import { createAppSteps, createRandom, createUserSteps, type Random } from "./steps";

function openAnyMenu(random: Random): Promise<unknown> {
  const opener = barControls().findLast((control) => control.matches("[aria-haspopup=menu]"));
  return opener && random(3) ? openMenu(opener) : openContextMenu(lastRows()[0]);
}

/** Takes random steps and checks each. Returns how often each kind was taken. */
export async function walk(seed: number, length: number): Promise<Record<string, number>> {
  await preloadOverlays();
  flushSync(() => model.set(FIRST_STATE));
  const random = createRandom(seed);
  const appSteps = createAppSteps(random);
  const steps = Object.entries({ ...appSteps, ...createUserSteps(random) });
  const taken: string[] = [];

  while (taken.length < length) {
    const [name, step] = steps[random(steps.length)];
    try {
      // Some steps happen under an open menu, and most while the last one's animation still runs.
      if (random(4) === 0 && name in appSteps) await openAnyMenu(random);
      const isTaken = (await flushSync(step)) !== false;
      await nextFrame();
      await nextFrame();
      await closeMenus();
      await settleWidths();
      if (!isTaken) continue;
      await checkReachable();
      if (random(5) === 0) await checkPressable(random);
      taken.push(name);
    } catch (error) {
      const where = `Seed ${seed}, step ${taken.length + 1} (${[...taken.slice(-4), name].join(", ")})`;
      throw new Error(`${where}: ${error}\n${JSON.stringify(model.get())}`, { cause: error });
    }
  }
  return Object.fromEntries(
    steps.map(([name]) => [name, taken.filter((other) => other === name).length]),
  );
}
