import { flushSync } from "react-dom";
import { preloadOverlays } from "react-swiftui-toolbar";
import { checkPressable, checkReachable } from "./checks";
import { barControls, closeMenus, nextFrame, openMenu } from "./inspect";
import { FIRST_STATE, model } from "./model";
import { createRandom, createSteps } from "./steps";

/** The steps that press something, which an open menu would rightly stand in the way of. */
const BY_USER = ["pop", "dismissSheet"];

/** Takes random steps and checks each. Returns how often each kind was taken. */
export async function walk(seed: number, length: number): Promise<Record<string, number>> {
  await preloadOverlays();
  flushSync(() => model.set(FIRST_STATE));
  const random = createRandom(seed);
  const steps = Object.entries(createSteps(random));
  const taken: string[] = [];

  while (taken.length < length) {
    const [name, step] = steps[random(steps.length)];
    try {
      // Some steps happen under an open menu, and most while the last one's animation still runs.
      const opener = barControls().findLast((control) => control.matches("[aria-haspopup=menu]"));
      if (random(4) === 0 && opener && !BY_USER.includes(name)) await openMenu(opener);
      const isTaken = flushSync(step) !== false;
      await nextFrame();
      await nextFrame();
      await closeMenus();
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
