import { StrictMode, useEffect, useState } from "react";
import {
  createHashRouter,
  createMemoryRouter,
  Link,
  Outlet,
  RouterProvider,
  ScrollRestoration,
  useParams,
} from "react-router";
import { expect, onTestFinished, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button } from "../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../testing/render.tsx";
import { touchAt } from "../../../../testing/touch.ts";
import { EditButton, NavigationTitle, Toolbar } from "../index.js";
import { documentScrollCode } from "../components/scrolling/useDocumentScroll.js";
import { RouterStack } from "./adapters/react-router.js";
import { pageMotionCode } from "./page-controller.js";

const screens = () => [...document.querySelectorAll("[data-screen]")];
const scroller = (screen = screens()[0]) => screen.querySelector("[data-screen-content]");
const offsetOf = (screen) => Math.round(scroller(screen).getBoundingClientRect().x);
const title = () => screens()[0]?.querySelector("h1")?.textContent;

function Numbered() {
  const { id } = useParams();
  return (
    <>
      <NavigationTitle>{id}</NavigationTitle>
      <Toolbar>
        <EditButton />
      </Toolbar>
      <label>
        <input type="radio" name="size" defaultChecked /> Small
      </label>
    </>
  );
}

async function open(home, props = {}) {
  await pageMotionCode.load();
  const element = (
    <RouterStack {...props}>
      <Outlet />
    </RouterStack>
  );
  const children = [
    { index: true, element: home },
    { path: ":id", Component: Numbered },
  ];
  const router = createMemoryRouter([{ element, children }]);
  render(
    <StrictMode>
      <RouterProvider router={router} useTransitions={false} />
    </StrictMode>,
  );
  await animationsDone();
  return router;
}

async function expectAtRest(name) {
  await expect.poll(() => [title(), screens().length]).toEqual([name, 1]);
  await animationsDone();
}

async function holdSwipe(x = 200) {
  const finger = await touchAt({ x: 5, y: 600 });
  await finger.moveTo({ x, y: 600 }, { steps: 3 });
  return finger;
}

const Home = ({ children }) => (
  <>
    <NavigationTitle>Home</NavigationTitle>
    {children}
  </>
);

test("the copy of a page has its fields, offsets and drawings, and nothing that is live", async () => {
  const router = await open(
    <Home>
      <input id="note" aria-label="Note" />
      <select aria-label="Fruit">
        <option>Apple</option>
        <option>Pear</option>
      </select>
      <input type="radio" name="size" defaultChecked />
      <input type="password" defaultValue="secret" />
      <div className="shelf" style={{ overflow: "auto" }}>
        <div style={{ width: 2000, height: 20 }} />
      </div>
      <canvas className="chart" ref={(canvas) => canvas?.getContext("2d").fillRect(0, 0, 9, 9)} />
      <iframe srcDoc="Embedded" style={{ display: "block", height: 80 }} />
      <video autoPlay muted src="data:," style={{ display: "block", height: 50 }} />
      <p>Last</p>
    </Home>,
  );
  await userEvent.fill(page.getByRole("textbox", { name: "Note" }), "Milk");
  await userEvent.selectOptions(page.getByRole("combobox"), "Pear");
  document.querySelector(".shelf").scrollLeft = 300;
  const { y } = document.querySelector("p").getBoundingClientRect();
  await router.navigate("/1");
  await expectAtRest("1");

  const finger = await holdSwipe();
  const copy = screens()[1];
  expect(copy.inert).toBe(true);
  expect(
    [...copy.querySelectorAll("input:not([type=radio]),select")].map((each) => each.value),
  ).toEqual(["Milk", "Pear", "••••••"]);
  expect(copy.querySelector(".shelf").scrollLeft).toBe(300);
  expect(copy.querySelector(".chart").getContext("2d").getImageData(4, 4, 1, 1).data[3]).toBe(255);
  expect(copy.querySelector("[id],iframe,video")).toBe(null);
  expect(copy.querySelector("p").getBoundingClientRect().y).toBe(y);
  expect(page.getByRole("radio").element().checked).toBe(true);
  await finger.lift();
});

test("200 pushes leave one screen, and copies of only the last few pages", async () => {
  const router = await open(<Home />);
  const count = () => document.querySelectorAll("*").length;
  await router.navigate("/0");
  await expectAtRest("0");
  const nodes = count();
  let mostScreens = 0;
  for (let id = 1; id <= 200; id++) {
    await router.navigate(`/${id}`);
    await expect.poll(title, { interval: 1 }).toBe(`${id}`);
    mostScreens = Math.max(mostScreens, screens().length);
  }
  await expectAtRest("200");
  expect(count()).toBe(nodes);
  expect(mostScreens).toBeLessThan(10);

  for (const [delta, name, below] of [
    [-4, "196", "195"],
    [-1, "195", undefined],
  ]) {
    await router.navigate(delta);
    await expectAtRest(name);
    const finger = await holdSwipe(60);
    expect(screens()[1].querySelector("h1")?.textContent).toBe(below);
    await finger.lift(300);
    await expectAtRest(name);
  }
});

test("Back in the middle of a push turns both pages round where they are", async () => {
  const router = await open(<Home />);
  await router.navigate("/1");
  await expect.poll(() => screens().length, { interval: 1 }).toBe(2);
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = 80;
  }
  const [pushed, home] = screens().map(offsetOf);
  expect(pushed).toBeGreaterThan(50);
  const turned = new Promise((resolve) => {
    new MutationObserver(
      () => title() === "Home" && queueMicrotask(() => resolve(screens().map(offsetOf))),
    ).observe(scroller(), { childList: true, subtree: true });
  });
  button("Back").element().click();
  expect(await turned).toEqual([home, pushed]);
  await expectAtRest("Home");
});

test("a page whose content comes late gets its position and focus when it does", async () => {
  let arrival = Promise.resolve();
  function List() {
    const [isLoaded, setLoaded] = useState(false);
    useEffect(() => void arrival.then(() => setLoaded(true)), []);
    return (
      isLoaded && (
        <div style={{ padding: "1500px 0" }}>
          <Link to="/1">First</Link> <Link to="/1">Again</Link>
        </div>
      )
    );
  }
  await open(
    <Home>
      <List />
    </Home>,
  );
  scroller().scrollTop = 1300;
  await page.getByRole("link", { name: "Again" }).click();
  await expectAtRest("1");
  const loading = Promise.withResolvers();
  arrival = loading.promise;
  await button("Back").click();
  await expectAtRest("Home");
  loading.resolve();
  await expect.element(page.getByRole("link", { name: "Again" })).toHaveFocus();
  expect(scroller().scrollTop).toBe(1300);
});

test("a new page starts at its top and out of edit mode, though it was visited before", async () => {
  const router = await open(<Home />);
  await router.navigate("/1");
  await button("Edit").click();
  await router.navigate("/2");
  await expectAtRest("2");
  await expect.element(button("Edit")).toBeVisible();

  screens()[0].querySelector("label").style.cssText = "display:block;height:3000px";
  scroller().scrollTop = 500;
  await router.navigate(-1);
  await expectAtRest("1");
  await router.navigate(1);
  await expectAtRest("2");
  expect(scroller().scrollTop).toBe(500);
  await router.navigate(-1);
  await expectAtRest("1");
  await router.navigate("/2");
  await expectAtRest("2");
  expect(scroller().scrollTop).toBe(0);
});

test("each of several root pages has no Back, and keeps its position", async () => {
  const router = await open(
    <Home>
      <div style={{ height: 3000 }} />
    </Home>,
    { parentOf: (pathname) => (["/", "/albums"].includes(pathname) ? null : "/") },
  );
  scroller().scrollTop = 700;
  await router.navigate("/albums");
  await expect.poll(title).toBe("albums");
  expect([screens().length, button("Back").query()]).toEqual([1, null]);
  await router.navigate("/");
  await expect.poll(title).toBe("Home");
  await nextFrame();
  expect([screens().length, scroller().scrollTop]).toEqual([1, 700]);
});

test("with a hash router, a change of query keeps the document's position", async () => {
  await documentScrollCode.load();
  const ownUrl = location.href;
  history.pushState(null, "", "#/");
  const element = (
    <>
      <RouterStack scroll="document">
        <Home>
          <div style={{ height: 3000 }} />
        </Home>
      </RouterStack>
      <ScrollRestoration />
    </>
  );
  const router = createHashRouter([{ index: true, element }]);
  onTestFinished(() => {
    router.dispose();
    history.replaceState(null, "", ownUrl);
  });
  render(<RouterProvider router={router} useTransitions={false} />);
  await expectAtRest("Home");
  scrollTo(0, 700);
  await router.navigate("/?sort=date");
  await nextFrame();
  await nextFrame();
  expect(scrollY).toBe(700);
});
