// The table in docs/routers.md, on each build of the examples.
import { BUILDS, VARIANTS } from "../../support/examples.ts";
import { atRest, button, expect, test as base } from "../../support/test.ts";
import { type Painted, screensOf, takeFrames } from "./frames.ts";
import { createReader, type Reader } from "./reader.ts";

const test = base.extend<{ reader: Reader }>({
  reader: ({ page }, provide) => provide(createReader(page)),
});

const LIST = { title: "Books", items: ["Sort"], firstLink: "/books/1" };
const bookPage = (title: string, id: number) => ({
  title,
  items: ["Back", "Next Book", "Edit"],
  firstLink: `/books/${id}/review`,
});
const HEIDI = bookPage("Heidi", 15);

/** Both pages are in the first frame, and in each frame each has its own content and position. */
function expectSlide(frames: Painted[][], type: "push" | "pop", to: object, from: object): void {
  expect(frames[0]).toHaveLength(2);
  expect(Math.sign(frames[0]![0]!.x)).toBe(type === "push" ? 1 : -1);
  for (const screens of frames) expect(screens).toMatchObject([to, from].slice(0, screens.length));
}

function expectNoSlide(frames: Painted[][], page: object): void {
  expect(frames.length).toBeGreaterThan(0);
  for (const screens of frames) expect(screens).toMatchObject([{ ...page, x: 0 }]);
}

test.describe.configure({ mode: "parallel" });

for (const { name, start, loaders, hasBlocker, isStreamed } of [...BUILDS, ...VARIANTS]) {
  /** The list as its first frame must have it. Streamed rows may come later. */
  const listAtFirst = (list: typeof LIST & { scrollTop?: number }): object =>
    isStreamed ? { title: list.title, items: list.items } : list;

  test.describe(name, () => {
    test.describe.configure({ mode: "default" });
    let site: Awaited<ReturnType<typeof start>>;
    test.beforeAll(async () => void (site = await start()));
    test.afterAll(() => site?.stop());
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    test.use({ baseURL: ({}, provide) => provide(site?.url) });

    test("a link and Forward push, and each way back pops to the place and the link", async ({
      page,
      reader,
    }) => {
      await reader.opens("/", "Books");
      await expect(reader.back).toHaveCount(0);
      const first = await reader.entry();
      await reader.scrollsTo(500);
      const list = { ...LIST, scrollTop: 500 };
      const book = { ...HEIDI, scrollTop: 0 };

      expectSlide(
        await reader.watches("Heidi", () => reader.link("Heidi").tap()),
        "push",
        book,
        list,
      );
      const second = await reader.entry();

      for (const goBack of [() => reader.back.tap(), () => page.goBack()]) {
        expectSlide(await reader.watches("Books", goBack), "pop", list, book);
        expect(await reader.entry()).toBe(first);
        await expect(reader.link("Heidi")).toBeFocused();
        expectSlide(await reader.watches("Heidi", () => page.goForward()), "push", book, list);
        expect(await reader.entry()).toBe(second);
      }

      const lift = await reader.swipes();
      expect(await screensOf(page)).toMatchObject([book, list]);
      const frames = await reader.watches("Books", lift);
      for (const [live] of frames) expect(live).toMatchObject(list);
      expect(await reader.entry()).toBe(first);
    });

    test("useDismiss pops, and adds no entry", async ({ page, reader }) => {
      await reader.opens("/books/15", "Heidi");
      const first = await reader.entry();
      await reader.follows("Review");
      const frames = await reader.watches("Heidi", () => button(page, "Done").tap());
      expectSlide(frames, "pop", HEIDI, { title: "Review" });
      expect(await reader.entry()).toBe(first);
    });

    test("two pages of one route each keep their own data", async ({ reader }) => {
      await reader.opens("/books/15", "Heidi");
      await reader.scrollsTo(200);
      const [heidi, walden] = [
        { ...HEIDI, scrollTop: 200 },
        { ...bookPage("Walden", 9), scrollTop: 0 },
      ];
      expectSlide(
        await reader.watches("Walden", () => reader.link("Walden").tap()),
        "push",
        walden,
        heidi,
      );
      expectSlide(await reader.watches("Heidi", () => reader.back.tap()), "pop", heidi, walden);
      await expect(reader.link("Walden")).toBeFocused();
    });

    test("a reload keeps the position of the page, and of the one below", async ({
      page,
      reader,
    }) => {
      await reader.opens("/", "Books");
      const first = await reader.entry();
      await reader.scrollsTo(500);
      await reader.follows("Heidi");
      await reader.scrollsTo(300);
      await reader.reloads("Heidi");
      const book = { ...HEIDI, scrollTop: 300 };
      expect(await screensOf(page)).toMatchObject([book]);

      const frames = await reader.watches("Books", () => reader.back.tap());
      const list = { ...LIST, scrollTop: 500 };
      expectSlide(frames, "pop", listAtFirst(list), book);
      await expect.poll(() => screensOf(page)).toMatchObject([list]);
      expect(await reader.entry()).toBe(first);
      await expect(reader.link("Heidi")).toBeFocused();
    });

    test("a page opened directly goes up through its parents, in the same entry", async ({
      page,
      reader,
    }) => {
      await reader.opens("/books/15/review", "Review");
      const first = await reader.entry();
      expectSlide(await reader.watches("Heidi", () => reader.back.tap()), "pop", HEIDI, {
        title: "Review",
      });
      await reader.watches("Books", await reader.swipes());
      await expect(page).toHaveURL("/");
      expect(await reader.entry()).toBe(first);
    });

    test("a query, a fragment, a replace and a revalidation leave the page in place", async ({
      page,
      reader,
    }) => {
      await reader.opens("/", "Books");
      await reader.scrollsTo(500);
      const sortButton = await button(page, "Sort").elementHandle();
      const sorted = await reader.watches("Books", async () => {
        await button(page, "Sort").tap();
        await page.getByRole("menuitem", { name: "By Title" }).tap();
        await expect.poll(() => screensOf(page)).toMatchObject([{ firstLink: "/books/5" }]);
      });
      expectNoSlide(sorted, { title: "Books", scrollTop: 500 });
      expect(await sortButton!.evaluate((element) => element.isConnected)).toBe(true);
      const list = await reader.entry();

      await reader.follows("Kokoro");
      await reader.scrollsTo(200);
      const replaced = await reader.watches("Mrs Dalloway", () => reader.link("Next Book").tap());
      expectNoSlide(replaced, { scrollTop: 200 });

      const edited = await reader.watches("Orlando", async () => {
        await button(page, "Edit").tap();
        await page.getByRole("textbox", { name: "Title" }).fill("Orlando");
        await button(page, "Save").tap();
        await expect(page.getByRole("dialog")).toHaveCount(0);
      });
      expectNoSlide(edited, { scrollTop: 200 });
      // Next's server keeps the edit, for the next run too.
      await button(page, "Edit").tap();
      await page.getByRole("textbox", { name: "Title" }).fill("Mrs Dalloway");
      await button(page, "Save").tap();
      await expect(page.getByRole("dialog")).toHaveCount(0);

      const toFragment = () => page.evaluate(() => (location.hash = "nowhere"));
      // React Router's <ScrollRestoration> scrolls the window for a fragment that it cannot find.
      const position = name === "React Router, document" ? {} : { scrollTop: 200 };
      expectNoSlide(await reader.watches("Mrs Dalloway", toFragment), position);
      await reader.watches("Books", () => reader.back.tap());
      expect(await reader.entry()).toBe(list);
    });

    if (loaders) {
      test("a page stays usable while the next loads, and a swipe waits at its end", async ({
        page,
        reader,
      }) => {
        await reader.turnsPrefetchingOff();
        await reader.opens("/books/15", "Heidi");
        let release = await reader.waitsFor(loaders);
        await reader.link("Walden").tap();
        await reader.scrollsTo(100);
        await button(page, "Edit").tap();
        await button(page, "Cancel").tap();
        await expect(page.getByRole("dialog")).toHaveCount(0);
        expect(await screensOf(page)).toMatchObject([{ ...HEIDI, x: 0 }]);
        await reader.watches("Walden", release);

        // Now no router has the page below in its cache.
        await reader.reloads("Walden");
        release = await reader.waitsFor(loaders);
        await (
          await reader.swipes()
        )();
        await expect.poll(() => screensOf(page)).toMatchObject([{ title: "Walden", x: 390 }, {}]);
        await atRest(page);
        await takeFrames(page);
        await page.waitForFunction(() => window.painted.length > 20);
        for (const [live] of await takeFrames(page)) expect(live!.x).toBe(390);
        const frames = await reader.watches("Heidi", release);
        expect(frames[0]![0]).toMatchObject({ ...HEIDI, x: 0, scrollTop: 100 });
      });

      test("Forward while a swipe waits for its page brings the swiped one back", async ({
        page,
        reader,
      }) => {
        await reader.turnsPrefetchingOff();
        await reader.opens("/", "Books");
        await reader.follows("Dead Souls");
        await reader.reloads("Dead Souls");
        const release = await reader.waitsFor(loaders);
        await (
          await reader.swipes()
        )();
        await expect(page).toHaveURL("/");
        await page.evaluate(() => history.forward());
        await expect(page).toHaveURL("/books/5");
        await release();
        await reader.sees("Dead Souls");
        await reader.watches("Books", () => reader.back.tap());
      });
    }

    if (name.startsWith("Next")) {
      test("a swipe to a parent that redirects to the same page slides back", async ({
        page,
        reader,
      }) => {
        await reader.turnsPrefetchingOff();
        await reader.opens("/books/15", "Heidi");
        const isList = ({ pathname }: URL) => pathname === "/";
        await page.route(isList, (route) => {
          const location = `/books/15${new URL(route.request().url()).search}`;
          return route.fulfill({ status: 307, headers: { location } });
        });
        const redirected = page.waitForRequest((request) => !!request.redirectedFrom());
        await (
          await reader.swipes()
        )();
        await redirected;
        await reader.sees("Heidi");
      });

      test("an alert's button pushes a slow page", async ({ page, reader }) => {
        await reader.turnsPrefetchingOff();
        await reader.opens("/loans", "Loans");
        const first = await reader.entry();
        await button(page, "Borrow").tap();
        await expect.poll(reader.entry).not.toBe(first);
        const release = await reader.waitsFor(loaders!);
        const requested = page.waitForRequest(loaders!);
        await button(page, "Show Book").tap();
        await requested;
        await expect(page.getByRole("alertdialog")).toHaveCount(0);
        await reader.sees("Loans");

        await reader.watches("Heidi", release);
        await expect(page).toHaveURL("/books/15");
        await reader.watches("Loans", () => page.goBack());
        await expect(page.getByRole("alertdialog")).toHaveCount(0);
      });

      test("after a refresh, the browser's Back closes only the sheet", async ({
        page,
        reader,
      }) => {
        await reader.opens("/loans", "Loans");
        const first = await reader.entry();
        const sheet = page.getByRole("dialog", { name: "Due Dates" });
        const opener = await button(page, "Due Dates").elementHandle();
        await button(page, "Due Dates").tap();
        await expect.poll(reader.entry).not.toBe(first);
        await button(page, "Refresh").tap();
        await expect(sheet.getByRole("status")).toHaveText("Refreshes: 1");

        await page.goBack();
        await expect(sheet).toHaveCount(0);
        await reader.sees("Loans");
        expect(await reader.entry()).toBe(first);
        // A reload would close the sheet too.
        expect(await opener!.evaluate((element) => element.isConnected)).toBe(true);
      });
    }

    test("a tab's link to a root page does not slide, and that page has no Back", async ({
      page,
      reader,
    }) => {
      await reader.opens("/", "Books");
      await reader.scrollsTo(500);
      await reader.follows("Heidi");
      const about = await reader.watches("About", () => reader.link("About").tap());
      expectNoSlide(about, { items: [], scrollTop: 0 });
      await expect(reader.link("About")).toHaveAttribute("aria-current", "page");
      const list = await reader.watches("Books", () => reader.link("Books").tap());
      expectNoSlide(list, listAtFirst(LIST));
      await expect.poll(() => screensOf(page)).toMatchObject([{ ...LIST, scrollTop: 500 }]);
    });

    test("the browser's Back closes the sheet, and then pops", async ({ page, reader }) => {
      await reader.opens("/", "Books");
      const first = await reader.entry();
      await reader.follows("Heidi");
      await reader.scrollsTo(200);
      const bookEntry = await reader.entry();
      const sheet = page.getByRole("dialog", { name: "Edit Book" });

      for (const close of [() => page.goBack(), () => button(page, "Cancel").tap()]) {
        await button(page, "Edit").tap();
        await expect(sheet).toBeVisible();
        await expect.poll(reader.entry).not.toBe(bookEntry);
        const frames = await reader.watches("Heidi", async () => {
          await close();
          await expect(sheet).toHaveCount(0);
        });
        expectNoSlide(frames, { scrollTop: 200 });
      }
      expectSlide(await reader.watches("Books", () => page.goBack()), "pop", LIST, HEIDI);
      expect(await reader.entry()).toBe(first);
    });

    test("a page with unsaved changes asks before it is left", async ({ page, reader }) => {
      await reader.opens("/books/15", "Heidi");
      const first = await reader.entry();
      await reader.follows("Review");
      const review = page.getByRole("textbox", { name: "Your review" });
      const clean = await reader.entry();
      await review.fill("Goats");
      if (!hasBlocker) await expect.poll(reader.entry).not.toBe(clean);

      const swipe = async () => (await reader.swipes())();
      const tapBack = () => reader.back.tap();
      // The stack wraps `history.back`, and the browser's own button does not call that.
      const browserBack = () => page.evaluate(() => History.prototype.back.call(history));
      // A Back that asks turns the swipe off.
      for (const leave of [hasBlocker ? swipe : browserBack, browserBack, tapBack]) {
        await leave();
        await button(page, "Keep Editing").tap();
        await expect(page.getByRole("alertdialog")).toHaveCount(0);
        await reader.sees("Review");
        await expect(page).toHaveURL("/books/15/review");
        await expect(review).toHaveValue("Goats");
      }

      await reader.back.tap();
      const frames = await reader.watches("Heidi", () => button(page, "Discard").tap());
      expectSlide(frames, "pop", HEIDI, { title: "Review" });
      expect(await reader.entry()).toBe(first);
      await expect(page.getByRole("alertdialog")).toHaveCount(0);
    });

    test("such a page, opened directly, pops to its parent once they are discarded", async ({
      page,
      reader,
    }) => {
      await reader.opens("/books/15/review", "Review");
      await page.getByRole("textbox", { name: "Your review" }).fill("Goats");
      await reader.back.tap();
      const frames = await reader.watches("Heidi", () => button(page, "Discard").tap());
      expectSlide(frames, "pop", HEIDI, { title: "Review" });
      await reader.watches("Books", () => reader.back.tap());
    });
  });
}
