import { screen } from "@testing-library/dom";
import { StrictMode } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import { cdp } from "vitest/browser";
import { render } from "../../../../../testing/render.js";
import { Button, NavigationStack, SystemImage, Toolbar, ToolbarItem } from "../../index.js";

const star = (value: boolean, effect?: "bounce") => (
  <StrictMode>
    <SystemImage name="star" aria-label="Star" effect={effect} effectValue={value} />
  </StrictMode>
);
const animations = () => screen.getByRole("img").getAnimations({ subtree: true });
const emulate = (features: object[]) => cdp().send("Emulation.setEmulatedMedia", { features });

test("it bounces when the value changes, and not on mount or on another render", () => {
  const { rerender } = render(star(false, "bounce"));
  rerender(star(false, "bounce"));
  expect(animations()).toHaveLength(0);

  rerender(star(true, "bounce"));
  expect(animations()).toHaveLength(1);
});

test("it keeps still with no effect", () => {
  render(star(false)).rerender(star(true));
  expect(animations()).toHaveLength(0);
});

test("it keeps still with reduced motion", async () => {
  await emulate([{ name: "prefers-reduced-motion", value: "reduce" }]);
  onTestFinished(async () => void (await emulate([])));
  render(star(false, "bounce")).rerender(star(true, "bounce"));
  expect(animations()).toHaveLength(0);
});

test.each([
  ["chevron.backward", "rtl", true],
  ["arrow.uturn.backward", "rtl", true],
  ["increase.indent", "rtl", true],
  ["chevron.backward", "ltr", false],
  ["chevron.left", "rtl", false],
  ["checkmark", "rtl", false],
  ["sidebar.trailing", "rtl", true],
  ["forward.end", "rtl", false],
  ["gobackward.10", "rtl", false],
] as const)("%s in %s text is mirrored: %s", (name, dir, isMirrored) => {
  render(
    <p dir={dir}>
      <SystemImage name={name} aria-label="Icon" />
    </p>,
  );
  const { a } = new DOMMatrix(getComputedStyle(screen.getByRole("img")).transform);
  expect(a).toBe(isMirrored ? -1 : 1);
});

test("it is 1.3 times as tall and wide as the text", () => {
  render(<SystemImage name="plus" aria-label="Add" style={{ fontSize: 20 }} />);
  expect(screen.getByRole("img").getBoundingClientRect()).toMatchObject({ width: 26, height: 26 });
});

/** Whether the symbol paints each of these points of its grid. */
async function paints(name: string, ...points: [x: number, y: number][]) {
  const { rerender } = render(<SystemImage name={name} aria-label={name} width={96} height={96} />);
  const image = new Image();
  const markup = new XMLSerializer().serializeToString(screen.getByRole("img", { name }));
  rerender(<></>);
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const context = new OffscreenCanvas(96, 96).getContext("2d")!;
  context.drawImage(image, 0, 0);
  return points.map(([x, y]) => context.getImageData(x * 4, y * 4, 1, 1).data[3]! > 127);
}

test("a filled symbol keeps its inner detail", async () => {
  expect(await paints("clock", [7, 12], [12, 9])).toEqual([false, true]);
  expect(await paints("clock.fill", [7, 12], [12, 9])).toEqual([true, false]);
  expect(await paints("gearshape.fill", [12, 6], [12, 12])).toEqual([true, false]);
  expect(await paints("heart.circle.fill", [12, 4], [12, 12])).toEqual([true, false]);
  expect(await paints("plus.circle.fill", [7, 7], [12, 12])).toEqual([true, false]);
});

test("a control whose symbol is unknown shows its title", async () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const page = (name: string) => (
    <NavigationStack symbols={{}}>
      <Toolbar>
        <ToolbarItem>
          <Button icon={<SystemImage name={name} />}>Slow Down</Button>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
  const width = () => screen.getByRole("button", { name: "Slow Down" }).offsetWidth;
  const { rerender } = render(page("tortoise"));
  await expect.poll(width).toBeLessThan(50);
  rerender(page("no.such.icon"));
  await expect.poll(width).toBeGreaterThan(80);
  expect(document.querySelector("[symbols]")).toBeNull();
});
