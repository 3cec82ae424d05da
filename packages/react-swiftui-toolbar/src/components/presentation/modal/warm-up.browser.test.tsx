import { useLayoutEffect } from "react";
import { beforeAll, expect, test, vi } from "vitest";
import { page } from "vitest/browser";
import { nextFrame, render } from "../../../../../../testing/render.tsx";
import { renderDetached, Uncommitted, warmUp } from "../../../foundation/dom/warm-up.js";
import { preloadOverlays } from "../../../index.js";

vi.mock("../../../foundation/dom/warm-up.js", { spy: true });

let samples;

beforeAll(async () => {
  await preloadOverlays();
  samples = vi.mocked(warmUp).mock.calls.flatMap(([each]) => each);
});

test("warming up the menu and every presentation leaves the page and the focus as they were", async () => {
  const onBlur = vi.fn();
  const logged = vi.spyOn(console, "error");
  const created = vi.spyOn(Element.prototype, "setAttribute");
  render(<input autoFocus onBlur={onBlur} />);
  const before = document.body.innerHTML;
  await renderDetached(samples);
  await nextFrame();
  await nextFrame();

  const roles = created.mock.calls.flatMap(([name, value]) => (name === "role" ? value : []));
  expect(roles).toEqual(expect.arrayContaining(["menuitem", "dialog", "alertdialog"]));
  expect(document.body.innerHTML).toBe(before);
  expect(document.body.style.overflow).toBe("");
  await expect.element(page.getByRole("textbox")).toHaveFocus();
  expect(onBlur).not.toHaveBeenCalled();
  expect(logged).not.toHaveBeenCalled();
});

test("an uncommitted sample renders, and runs no effect", async () => {
  const [onRender, onMount] = [vi.fn(), vi.fn()];
  function Sample() {
    onRender();
    useLayoutEffect(() => void onMount());
    return null;
  }
  await renderDetached([
    <Uncommitted>
      <Sample />
    </Uncommitted>,
  ]);
  expect(onRender).toHaveBeenCalled();
  expect(onMount).not.toHaveBeenCalled();
});
