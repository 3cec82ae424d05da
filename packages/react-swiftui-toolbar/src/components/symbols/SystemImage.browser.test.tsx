import { screen } from "@testing-library/dom";
import { StrictMode } from "react";
import { expect, onTestFinished, test } from "vitest";
import { cdp } from "vitest/browser";
import { render } from "../../../../../testing/render.js";
import { SystemImage } from "./SystemImage.js";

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
