import { screen, userEvent, waitFor } from "storybook/test";

/** Spinners and animations that follow scrolling never end. */
function isUnderWay({ playState, effect }: Animation): boolean {
  return playState === "running" && Number.isFinite(effect?.getComputedTiming().endTime);
}

/** Waits for an element, and for every animation to end, so that colours are checked at rest. */
export async function find(role: string, name?: string | RegExp): Promise<HTMLElement> {
  const element = await screen.findByRole(role, { name });
  await waitFor(() => {
    if (document.getAnimations().some(isUnderWay)) throw new Error("An animation is running.");
  });
  return element;
}

export async function press(name: string | RegExp, role = "button"): Promise<void> {
  await userEvent.click(await find(role, name));
}

export async function gone(role: string, name?: string): Promise<void> {
  await waitFor(() => {
    if (screen.queryByRole(role, { name })) throw new Error(`A ${role} is still there.`);
  });
}
