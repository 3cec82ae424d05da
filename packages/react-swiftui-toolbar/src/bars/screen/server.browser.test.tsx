import { Suspense } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test } from "vitest";
import { page } from "vitest/browser";
import { iconButtons, namesIn } from "../../../../../testing/bars.tsx";
import { animationsDone } from "../../../../../testing/render.tsx";
import { NavigationStack, NavigationTitle, Toolbar } from "../../index.js";

function textBox(text: string): DOMRect {
  const range = document.createRange();
  range.selectNodeContents(page.getByText(text).element());
  return range.getBoundingClientRect();
}

test("a title stays in sight until its Suspense boundary has hydrated", async () => {
  let isLoading = false;
  let finish = () => {};
  const loaded = new Promise<void>((resolve) => (finish = resolve));
  function Title() {
    if (isLoading) throw loaded;
    return <NavigationTitle>Inbox</NavigationTitle>;
  }
  const ui = (
    <NavigationStack>
      <Suspense>
        <Title />
      </Suspense>
      <Toolbar>{iconButtons("a")}</Toolbar>
    </NavigationStack>
  );
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(ui);
  const before = textBox("Inbox");
  const isInSight = () => document.elementFromPoint(before.x + 9, before.y + 20)?.matches("h1");

  isLoading = true;
  const root = hydrateRoot(container, ui);
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  await expect.poll(namesIn).toEqual(["a"]);
  await animationsDone();
  expect(isInSight()).toBe(true);

  isLoading = false;
  finish();
  await expect.poll(() => container.querySelector("[data-from-server]")).toBeNull();
  expect(isInSight()).toBe(true);
});
