import { createRef, StrictMode } from "react";
import { beforeAll, expect, test, vi } from "vitest";
import { nextFrame, render } from "../../../../../../testing/render.tsx";
import { Button, NavigationStack, preloadOverlays, Sheet } from "../../../index.js";

beforeAll(preloadOverlays);

const pageButton = () => document.querySelector("#page");
const dialog = () => document.querySelector("[role=dialog]");

async function showPage(content = null, buttonProps = {}) {
  const app = (open) => (
    <StrictMode>
      <NavigationStack>
        <Button id="page" {...buttonProps}>
          Delete
        </Button>
        <Sheet open={open}>{content}</Sheet>
      </NavigationStack>
    </StrictMode>
  );
  const { rerender } = render(app(false));
  await nextFrame();
  return (open) => rerender(app(open));
}

test("the content and the backdrop are there at once, and the page turns inert a frame later", async () => {
  const ref = createRef();
  const setOpen = await showPage(<p ref={ref}>Words</p>);
  setOpen(true);
  expect(dialog()).toContainElement(ref.current);
  expect(dialog()).toHaveFocus();
  const { x, y } = pageButton().getBoundingClientRect();
  expect(document.elementFromPoint(x + 5, y + 5)).toHaveClass("tb-backdrop");
  expect(pageButton().closest("[inert]")).toBeNull();
  await expect.poll(() => pageButton().closest("[inert]")).not.toBeNull();
});

test("no shortcut reaches the page before the first frame", async () => {
  const onClick = vi.fn();
  const setOpen = await showPage(null, { onClick, shortcut: "d" });
  const pressKey = () =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "d", bubbles: true }));
  await vi.waitFor(() => {
    pressKey();
    expect(onClick).toHaveBeenCalledOnce();
  });
  setOpen(true);
  pressKey();
  expect(onClick).toHaveBeenCalledOnce();
});

test("the page cannot take the focus before the first frame", async () => {
  const onFocus = vi.fn();
  const setOpen = await showPage(null, { onFocus });
  setOpen(true);
  pageButton().focus();
  expect(dialog()).toHaveFocus();
  expect(onFocus).not.toHaveBeenCalled();
});

test.each([true, false])("a field with autoFocus=%s is not blurred by the page", async (auto) => {
  const [ref, onBlur] = [createRef(), vi.fn()];
  const setOpen = await showPage(<input ref={ref} autoFocus={auto} onBlur={onBlur} />);
  setOpen(true);
  if (!auto) ref.current.focus();
  pageButton().focus();
  expect(ref.current).toHaveFocus();
  expect(onBlur).not.toHaveBeenCalled();
});

test("a sheet that closes before its first frame leaves the page usable", async () => {
  const setOpen = await showPage();
  setOpen(true);
  setOpen(false);
  await expect.poll(dialog).toBeNull();
  expect(document.querySelector("[inert]")).toBeNull();
});
