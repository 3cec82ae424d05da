import { type BrowserContext, expect, type Page, type Request } from "@playwright/test";

const loading = new WeakMap<BrowserContext, Set<Request>>();

export function watchScripts(context: BrowserContext): void {
  const requests = new Set<Request>();
  loading.set(context, requests);
  context.on("request", (each) => each.resourceType() === "script" && requests.add(each));
  context.on("requestfinished", (each) => requests.delete(each));
  context.on("requestfailed", (each) => requests.delete(each));
  // The requests of a document that is left may never be reported as ended.
  context.on("response", (each) => each.request().isNavigationRequest() && requests.clear());
}

/** Waits until nothing is being loaded. `run` runs a function in the page. */
export async function untilQuiet(
  run: (code: () => Promise<unknown>) => Promise<unknown>,
  countRequests: () => number,
): Promise<void> {
  // A script may ask for another just after the next paint, so one quiet frame is not enough.
  let quietFrames = 0;
  while (quietFrames < 2) {
    await run(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    quietFrames = countRequests() === 0 ? quietFrames + 1 : 0;
    await expect.poll(countRequests, { intervals: [20] }).toBe(0);
  }
}

/**
 * Waits for the code that the screen loads on demand, such as that of shortcuts and gestures.
 * Playwright's `networkidle` comes once for a document, and so misses what a later screen loads.
 */
export function scriptsLoaded(page: Page): Promise<void> {
  const requests = loading.get(page.context())!;
  return untilQuiet(
    (code) => page.evaluate(code),
    () => requests.size,
  );
}
