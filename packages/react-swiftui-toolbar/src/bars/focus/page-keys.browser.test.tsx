import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, iconButtons } from "../../../../../testing/bars.tsx";
import { nextFrame, render } from "../../../../../testing/render.tsx";
import { NavigationSplitView, NavigationStack, ToolbarItem } from "../../index.js";

const long = (name: string) => (
  <div style={{ height: 3000 }}>
    <button>{name}</button>
    <ToolbarItem placement="topBarTrailing">{iconButtons("a")}</ToolbarItem>
  </div>
);
const scrollTopOf = (name: string) =>
  button(name).element().closest("[data-screen-content]")!.scrollTop;

test.each(["{PageDown}", "{ArrowDown}", " "])("'%s' scrolls the front screen", async (key) => {
  render(
    <NavigationStack defaultPath={[1]} destination={() => long("Front")}>
      {long("Root")}
    </NavigationStack>,
  );
  await nextFrame();
  expect(document.body).toHaveFocus();
  await userEvent.keyboard(key);
  await expect.poll(() => scrollTopOf("Front"), { timeout: 2000 }).toBeGreaterThan(0);
});

test("PageDown scrolls the detail of a split view, also in a stack of its own", async () => {
  await page.viewport(1000, 700);
  const detail = <NavigationStack>{long("Detail")}</NavigationStack>;
  render(<NavigationSplitView sidebar={long("Sidebar")} detail={detail} />);
  await nextFrame();
  await userEvent.keyboard("{PageDown}");
  await expect.poll(() => scrollTopOf("Detail"), { timeout: 2000 }).toBeGreaterThan(0);
  expect(scrollTopOf("Sidebar")).toBe(0);
});

test.each([
  ["a card", 300, 0],
  ["part of a long page", 844, 2000],
])("a stack that is %s leaves the keys to the page", async (_, height, rest) => {
  render(
    <div style={{ height, paddingBottom: rest }}>
      <NavigationStack>{long("Card")}</NavigationStack>
    </div>,
  );
  await nextFrame();
  await userEvent.keyboard("{ArrowUp}");
  expect(document.body).toHaveFocus();
});
