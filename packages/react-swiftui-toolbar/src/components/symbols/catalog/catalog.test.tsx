import { act, render, screen } from "@testing-library/react";
import { createRef } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadSystemImageNames, SystemImage, ToolbarProvider } from "../../../index.js";
import { drawSymbol } from "./draw.js";
import { catalogCode } from "./lazy.js";
import { NAMES_BY_SHAPE } from "./names.js";
import { parseName } from "./parse.js";

test("every listed name has a drawing", async () => {
  const names = await loadSystemImageNames();
  expect(names.length).toBeGreaterThan(4000);
  const isBroken = (name: string) => {
    const layers = drawSymbol(name);
    return !layers?.length || /NaN|undefined/.test(JSON.stringify(layers));
  };
  expect(names.filter(isBroken)).toEqual([]);
});

test("each name in the table draws its own shape", () => {
  for (const [shape, names] of Object.entries(NAMES_BY_SHAPE)) {
    for (const name of names.split(" ")) expect(parseName(name)?.shapes, name).toEqual([shape]);
  }
});

test("each variant changes the drawing", () => {
  const variants = ["", ".fill", ".circle", ".circle.fill", ".square", ".slash", ".slash.fill"];
  const badges = [".badge", ".badge.plus", ".badge.minus", ".badge.gearshape", ".fill.badge.plus"];
  const drawings = [...variants, ...badges].map((end) => JSON.stringify(drawSymbol(`tag${end}`)));
  expect(new Set(drawings).size).toBe(drawings.length);
});

test.each([
  ["document.on.document.fill", "doc.on.doc.fill"],
  ["arrow.up.forward", "arrow.up.right"],
  ["gobackward.15", "15.arrow.trianglehead.counterclockwise"],
  ["macbook.gen2", "macbook"],
  ["person.2.wave.2.fill", "person.2.fill"],
  ["rectangle.grid.2x2.rtl", "square.grid.2x2"],
])("%s draws as %s", (name, same) => {
  expect(drawSymbol(name)).toBeDefined();
  expect(drawSymbol(name)).toEqual(drawSymbol(same));
});

test.each(["", ".", ".fill", "circles", "l.joystick", "100.circle", "__proto__", "toString.fill"])(
  '"%s" is unknown',
  (name) => expect(drawSymbol(name)).toBeUndefined(),
);

test("the server renders an empty box for a name that loads on demand, and it hydrates", async () => {
  const container = document.createElement("div");
  container.innerHTML = renderToString(<SystemImage name="tortoise.fill" />);
  const box = container.firstElementChild;
  expect(box).toHaveAttribute("width", "1.3em");
  expect(container.querySelector("path")).toBeNull();

  const onRecoverableError = vi.fn();
  const root = await act(async () =>
    hydrateRoot(container, <SystemImage name="tortoise.fill" />, { onRecoverableError }),
  );
  onTestFinished(() => act(() => root.unmount()));
  expect(box?.querySelector("path")).not.toBeNull();
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test("only a name that needs the catalog loads it, and a failed load is reported and retried", async () => {
  const loaded = catalogCode.current!;
  catalogCode.current = undefined;
  onTestFinished(() => void (catalogCode.current = loaded));
  const load = vi.spyOn(catalogCode, "load").mockRejectedValueOnce(new Error("offline"));
  const onLoadError = vi.fn();
  const page = (name: string) => (
    <ToolbarProvider onLoadError={onLoadError} symbols={{ logo: <svg /> }}>
      <SystemImage name={name} aria-label="Icon" />
    </ToolbarProvider>
  );
  const { container, rerender } = render(page("star"));
  rerender(page("logo"));
  expect(load).not.toHaveBeenCalled();

  await act(async () => rerender(page("tortoise")));
  expect(onLoadError).toHaveBeenCalledOnce();
  expect(container).toBeEmptyDOMElement();

  window.dispatchEvent(new Event("online"));
  expect((await screen.findByRole("img")).querySelector("path")).not.toBeNull();
});

test("the symbols setting adds and replaces symbols, and nested settings merge", () => {
  const ref = createRef<SVGSVGElement>();
  const outer = { logo: <svg className="logo" />, star: <svg className="outer" /> };
  const inner = { star: <SystemImage name="star" strokeWidth={3} /> };
  render(
    <ToolbarProvider symbols={outer}>
      <SystemImage name="star" aria-label="Replaced" />
      <ToolbarProvider symbols={inner}>
        <SystemImage ref={ref} name="logo" className="mine" aria-label="Added" />
        <SystemImage name="star" aria-label="Bold" />
      </ToolbarProvider>
    </ToolbarProvider>,
  );
  expect(screen.getByRole("img", { name: "Replaced" })).toHaveClass("outer");
  expect(screen.getByRole("img", { name: "Added" })).toBe(ref.current);
  expect(ref.current).toHaveClass("logo", "mine");
  expect(screen.getByRole("img", { name: "Bold" })).toHaveAttribute("stroke-width", "3");
});
