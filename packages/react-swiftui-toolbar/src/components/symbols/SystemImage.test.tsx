import { render, screen } from "@testing-library/react";
import { createRef } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { EAGER_NAMES } from "./data/eager-names.js";
import { SystemImage } from "./SystemImage.js";

test("every eager name draws a shape, on the server too, and logs nothing", () => {
  const error = vi.spyOn(console, "error");
  for (const name of EAGER_NAMES) {
    expect(renderToString(<SystemImage name={name} />), name).toMatch(/<(path|circle|rect|line)/);
  }
  expect(error).not.toHaveBeenCalled();
});

test("it is decorative until it has a label", () => {
  const { container, rerender } = render(<SystemImage name="star" />);
  expect(container.firstChild).toHaveAttribute("aria-hidden", "true");

  rerender(<SystemImage name="star" aria-label="Starred" />);
  expect(screen.getByRole("img", { name: "Starred" })).toBeVisible();
});

test("it takes a ref, a class and the props of an svg", () => {
  const ref = createRef<SVGSVGElement>();
  render(<SystemImage ref={ref} name="star" className="mine" strokeWidth={3} />);
  expect(ref.current).toHaveClass("tb-symbol", "mine");
  expect(ref.current).toHaveAttribute("stroke-width", "3");
});

test.each([
  ["heart", "none"],
  ["heart.fill", "currentColor"],
] as const)("%s is filled with %s", (name, fill) => {
  expect(render(<SystemImage name={name} />).container.firstChild).toHaveAttribute("fill", fill);
});

test.each(["no.such.icon", "constructor"])("the name %s draws nothing and warns once", (name) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const unknown = <SystemImage name={name} />;
  render(unknown);
  expect(render(unknown).container).toBeEmptyDOMElement();
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(`name="${name}"`));
});

test("a bounce is harmless where nothing can animate", () => {
  const star = (value: number) => (
    <SystemImage name="star" aria-label="Star" effect="bounce" effectValue={value} />
  );
  render(star(0)).rerender(star(1));
  expect(screen.getByRole("img", { name: "Star" })).toBeVisible();
});
