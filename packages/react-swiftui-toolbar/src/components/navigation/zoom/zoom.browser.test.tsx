import { useState } from "react";
import { beforeAll, expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, rectOf } from "../../../../../../testing/bars.tsx";
import { nextFrame, render } from "../../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../../testing/skip-animations.ts";
import { touchAt } from "../../../../../../testing/touch.ts";
import { Button, NavigationLink, NavigationStack, useTransitionSource } from "../../../index.js";
import { documentScrollCode } from "../../scrolling/useDocumentScroll.js";
import { motionCode } from "../lazy.js";
import { zoomCode } from "./lazy.js";

beforeAll(() => Promise.all([motionCode.load(), zoomCode.load()]));

function Pager() {
  const [photo, setPhoto] = useState(1);
  useTransitionSource(photo);
  return <Button onClick={() => setPhoto(2)}>Turn</Button>;
}

function Library({ hasPager = false, scroll = undefined }) {
  const [path, setPath] = useState<number[]>([]);
  const viewer = (photo: number) => (
    <div data-testid="viewer" style={{ height: 2000 }}>
      {hasPager ? <Pager /> : <Button onClick={() => setPath([photo + 29])}>Skip</Button>}
    </div>
  );
  return (
    <NavigationStack scroll={scroll} path={path} onPathChange={setPath} destination={viewer}>
      {Array.from({ length: 40 }, (_, photo) => (
        <NavigationLink key={photo} value={photo} transition="zoom" asChild>
          <button style={{ display: "block", width: 100, height: 100, marginLeft: 40 }}>
            Photo {photo}
          </button>
        </NavigationLink>
      ))}
    </NavigationStack>
  );
}

const viewer = () => page.getByTestId("viewer");
const scroller = () => viewer().element().closest("[data-screen-content]")!;

/** Checks that the viewer's transition starts or ends with the width and the centre of a cell. */
function expectToMeet(name: string, when: "start" | "end") {
  const [animation] = scroller().getAnimations();
  animation!.pause();
  const { endTime } = animation!.effect!.getComputedTiming();
  animation!.currentTime = when === "start" ? 0 : Number(endTime) - 0.01;
  const shape = ({ x, y, width, height }: DOMRect) => [x, y + height / 2, width].map(Math.round);
  const cell = rectOf(page.getByText(name, { exact: true }));
  expect(shape(scroller().getBoundingClientRect())).toEqual(shape(cell));
}

async function open(ui = <Library />) {
  render(ui);
  await nextFrame();
  (button("Photo 1").element() as HTMLElement).click();
  await Promise.resolve();
  expectToMeet("Photo 1", "start");
  await skipAnimations();
}

async function goBack() {
  (button("Back").element() as HTMLElement).click();
  await Promise.resolve();
}

test("a screen grows out of its link, and returns into the link of the value that replaced it", async () => {
  await open();
  await userEvent.click(button("Skip"));
  expect(scroller().getAnimations()).toEqual([]);

  await goBack();
  expectToMeet("Photo 30", "end");
  await skipAnimations();
  await expect.element(button("Photo 30")).toHaveFocus();
  await expect.element(button("Photo 30")).toBeInViewport();
});

test("where the document scrolls, the part of a screen that is in the viewport zooms", async () => {
  await documentScrollCode.load();
  render(<Library scroll="document" />);
  await nextFrame();
  scrollTo(0, 1000);
  (button("Photo 12").element() as HTMLElement).click();
  await Promise.resolve();
  const [animation] = scroller().getAnimations();
  animation!.pause();
  animation!.currentTime = 0;
  const cell = rectOf(page.getByText("Photo 12"));
  const { x, y, width } = scroller().getBoundingClientRect();
  const middle = y + ((width / innerWidth) * innerHeight) / 2;
  expect([x, middle, width].map(Math.round)).toEqual([cell.x, cell.y + 50, cell.width]);
  await skipAnimations();

  scrollTo(0, 500);
  await goBack();
  expectToMeet("Photo 12", "end");
  expect(scrollY).toBe(1000);
});

test("a pager names the link to return into", async () => {
  await open(<Library hasPager />);
  await userEvent.click(button("Turn"));
  await goBack();
  expectToMeet("Photo 2", "end");
});

test("a drag down closes it, unless it is short or the content is scrolled", async () => {
  await open();
  async function drag(distance: number) {
    const finger = await touchAt({ x: 200, y: 300 });
    await finger.moveTo({ x: 200, y: 300 + distance }, { steps: 3 });
    const { top } = scroller().getBoundingClientRect();
    await finger.lift(300);
    await skipAnimations();
    return Math.round(top);
  }

  expect(await drag(60)).toBe(60);
  expect(scroller().getBoundingClientRect().top).toBe(0);
  scroller().scrollTop = 600;
  expect(await drag(200)).toBe(0);
  scroller().scrollTop = 0;
  expect(await drag(200)).toBe(200);
  await expect.element(viewer()).not.toBeInTheDocument();
});
