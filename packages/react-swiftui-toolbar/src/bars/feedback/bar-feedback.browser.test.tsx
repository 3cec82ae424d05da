import { expect, test } from "vitest";
import { page } from "vitest/browser";
import { button, iconButtons } from "../../../../../testing/bars.tsx";
import { animationsDone, render } from "../../../../../testing/render.tsx";
import { NavigationStack, Toolbar } from "../../index.js";

const send = (element: Element, type: string, pointerId: number) =>
  element.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerId, pointerType: "touch" }));

test("a pressed capsule goes back to its size, though a second finger came down meanwhile", async () => {
  render(
    <NavigationStack>
      <p>Text</p>
      <Toolbar>{iconButtons("a")}</Toolbar>
    </NavigationStack>,
  );
  const widthAtRest = async () => {
    await animationsDone();
    return document.querySelector("[data-capsule]")!.getBoundingClientRect().width;
  };
  const [control, text] = [button("a").element(), page.getByText("Text").element()];
  const width = await widthAtRest();

  send(control, "pointerdown", 1);
  expect(await widthAtRest()).toBeGreaterThan(width);
  send(text, "pointerdown", 2);
  send(text, "pointerup", 2);
  send(control, "pointerup", 1);
  expect(await widthAtRest()).toBe(width);
});
