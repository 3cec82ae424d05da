import { nextFrame } from "./render.tsx";

export function finishAnimations(): void {
  for (const animation of document.getAnimations()) animation.finish();
}

/** Jumps to the end of every animation, for a test that cares only where things come to rest. */
export async function skipAnimations(): Promise<void> {
  do {
    finishAnimations();
    await nextFrame();
  } while (document.getAnimations().length);
}
