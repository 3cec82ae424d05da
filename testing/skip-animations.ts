import { nextFrame } from "./render.tsx";

/** Jumps to the end of every animation, for a test that cares only where things come to rest. */
export async function skipAnimations(): Promise<void> {
  do {
    for (const animation of document.getAnimations()) animation.finish();
    await nextFrame();
  } while (document.getAnimations().length);
}
