import { BUILDS } from "../../support/examples.ts";
import { expect, test } from "../../support/test.ts";

/** Runs in the page. It goes to and fro between two books, without waiting for the transitions. */
async function push(count: number): Promise<void> {
  const shownLink = (path: string) =>
    [...document.querySelectorAll<HTMLElement>(`a[href="${path}"]`)].find(
      (link) => link.checkVisibility() && !link.closest("[inert]"),
    );
  for (let pushed = 0; pushed < count; pushed++) {
    const path = location.pathname === "/books/1" ? "/books/2" : "/books/1";
    shownLink(path)!.click();
    while (!shownLink(`${path}/review`)) await new Promise(requestAnimationFrame);
  }
}

test.describe.configure({ mode: "parallel" });

for (const { name, start } of BUILDS) {
  test(`${name}: 200 pushes leave about as many nodes as 20`, async ({ page }) => {
    const site = await start();
    try {
      const session = await page.context().newCDPSession(page);
      const nodesAfter = async (pushes: number): Promise<number> => {
        await page.evaluate(push, pushes);
        await expect(page.locator("[data-navigation-stack] > [data-screen]")).toHaveCount(1);
        await session.send("HeapProfiler.collectGarbage");
        // These include the nodes that are kept outside the document.
        return (await session.send("Memory.getDOMCounters")).nodes;
      };
      await page.goto(`${site.url}/books/1`, { waitUntil: "networkidle" });
      // Painting would take most of the time.
      await page.addStyleTag({ content: "html { opacity: 0 }" });
      const nodes = await nodesAfter(20);
      expect(await nodesAfter(180)).toBeLessThan(nodes * 1.25);
    } finally {
      await site.stop();
    }
  });
}
