import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, rectOf } from "../../../../../testing/bars.tsx";
import { animationsDone, render } from "../../../../../testing/render.tsx";
import { touchAt } from "../../../../../testing/touch.ts";
import {
  DefaultToolbarItem,
  NavigationLink,
  NavigationSplitView,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  type NavigationSplitViewProps,
} from "../../index.js";
import { motionCode } from "../navigation/lazy.js";

function Page({ name }: { name: string }) {
  return (
    <>
      <NavigationTitle>{name}</NavigationTitle>
      <NavigationLink value="Pushed">{`From ${name}`}</NavigationLink>
      <input aria-label={name} />
      <div style={{ height: 2000 }} />
    </>
  );
}

function Split(props: Partial<NavigationSplitViewProps>) {
  return (
    <StrictMode>
      <NavigationSplitView
        sidebar={<Page name="Boxes" />}
        detail={<Page name="Mail" />}
        {...props}
      />
    </StrictMode>
  );
}

const STACK = (
  <NavigationStack destination={(name: string) => <Page name={name} />}>
    <Page name="Mail" />
  </NavigationStack>
);

const expectHeadings = (...names: string[]) =>
  expect
    .poll(() =>
      page
        .getByRole("heading")
        .elements()
        .map((each) => each.textContent),
    )
    .toEqual(names);

const placeOfSidebarButton = () =>
  page
    .getByRole("button", { name: /Sidebar/ })
    .elements()
    .map((each) => [
      each.closest<HTMLElement>("[data-column]")!.dataset.column,
      each.closest<HTMLElement>("[data-bar]")?.dataset.bar,
    ]);

test("wide, three columns are placed side by side, and the sidebar button keeps the focus", async () => {
  await page.viewport(1100, 700);
  const onChange = vi.fn();
  render(<Split content={<Page name="List" />} onColumnVisibilityChange={onChange} />);
  await expectHeadings("Boxes", "List", "Mail");
  const [boxes, list, mail] = ["Boxes", "List", "Mail"].map((name) =>
    rectOf(button(`From ${name}`)),
  );
  expect([list!.left, mail!.left, mail!.right]).toEqual([boxes!.right, list!.right, 1100]);
  expect(button("Back").query()).toBeNull();

  (button("Hide Sidebar").element() as HTMLElement).focus();
  await userEvent.keyboard("{Enter}");
  await expectHeadings("Mail");
  await expect.element(button("Show Sidebar")).toHaveFocus();
  await expect.poll(() => rectOf(button("From Mail")).width).toBe(1100);
  await userEvent.keyboard("{Enter}");
  await expect.element(button("Hide Sidebar")).toHaveFocus();
  expect(onChange.mock.calls).toEqual([["detailOnly"], ["all"]]);
});

test("the focus leaves a column that is hidden for one that shows", async () => {
  await page.viewport(900, 700);
  const { rerender } = render(<Split />);
  await page.getByRole("textbox", { name: "Boxes" }).click();
  rerender(<Split columnVisibility="detailOnly" />);
  await expect.element(page.getByRole("group", { name: "Mail" })).toHaveFocus();

  await page.getByRole("textbox", { name: "Mail" }).click();
  await page.viewport(390, 700);
  await expect.element(page.getByRole("textbox", { name: "Boxes" })).toHaveFocus();
});

test("a toolbar moves or removes the one sidebar button", async () => {
  await page.viewport(900, 700);
  const { rerender } = render(<Split />);
  await expect.poll(placeOfSidebarButton).toEqual([["sidebar", "top"]]);
  const moved = (
    <Toolbar>
      <DefaultToolbarItem kind="sidebar" placement="bottomBar" />
    </Toolbar>
  );
  rerender(<Split detail={moved} />);
  await expect.poll(placeOfSidebarButton).toEqual([["detail", "bottom"]]);
  rerender(<Split sidebar={moved} columnVisibility="detailOnly" />);
  await expect.poll(placeOfSidebarButton).toEqual([["detail", "top"]]);
  rerender(<Split detail={<Toolbar removing="sidebar" />} />);
  await expect.poll(placeOfSidebarButton).toEqual([]);
});

test("narrow, it is one stack, and crossing over loses no text, focus or scroll position", async () => {
  const onChange = vi.fn();
  render(<Split content={<Page name="List" />} onCompactColumnChange={onChange} />);
  await expectHeadings("Boxes");
  expect(placeOfSidebarButton()).toEqual([]);
  await button("From Boxes").click();
  await button("From List").click();
  const field = page.getByRole("textbox", { name: "Mail" });
  await field.fill("kept");
  const scroller = field.element().closest("[data-screen-content]")!;
  scroller.scrollTop = 600;

  await page.viewport(1100, 844);
  await expectHeadings("Boxes", "List", "Mail");
  await page.viewport(390, 844);
  await expectHeadings("Mail");
  await expect.element(field).toHaveValue("kept");
  await expect.element(field).toHaveFocus();
  await expect.poll(() => scroller.scrollTop).toBe(600);

  await button("Back").click();
  await expect.element(button("From List")).toHaveFocus();
  expect(onChange.mock.calls).toEqual([["content"], ["detail"], ["content"]]);
});

test("a stack in a column has the column's buttons, and swipes go back through both", async () => {
  await motionCode.load();
  await page.viewport(900, 844);
  render(
    <Split detail={STACK} defaultColumnVisibility="detailOnly" defaultCompactColumn="detail" />,
  );
  await button("From Mail").click();
  await expectHeadings("Pushed");
  await expect.poll(placeOfSidebarButton).toEqual([["detail", "top"]]);

  await page.viewport(390, 844);
  await expect.poll(placeOfSidebarButton).toEqual([]);
  for (const title of ["Mail", "Boxes"]) {
    await animationsDone();
    expect(button("Back").elements()).toHaveLength(1);
    const finger = await touchAt({ x: 4, y: 400 });
    await finger.moveTo({ x: 300, y: 400 }, { steps: 3 });
    await finger.lift();
    await expectHeadings(title);
  }
});

test.each([
  [390, ["Boxes"]],
  [1100, ["Boxes", "Mail"]],
])("at %i px the server's page has its content in its final place", async (width, names) => {
  await page.viewport(width, 700);
  const logged = vi.spyOn(console, "error");
  const ui = <Split detail={STACK} />;
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(ui);
  const fields = () =>
    [...container.querySelectorAll("input")]
      .filter((each) => each.checkVisibility({ visibilityProperty: true }))
      .map((each) => [each.ariaLabel, each.getBoundingClientRect().toJSON()]);
  const before = fields();
  expect(before.map(([name]) => name)).toEqual(names);

  const root = hydrateRoot(container, ui);
  onTestFinished(() => (root.unmount(), container.remove()));
  await expect.poll(() => container.querySelector("[data-bar]")).not.toBeNull();
  await expectHeadings(...names);
  await animationsDone();
  expect(fields()).toEqual(before);
  expect(logged).not.toHaveBeenCalled();
});
