import { useState } from "react";
import { flushSync } from "react-dom";
import { expect, test } from "vitest";
import { page } from "vitest/browser";
import { animationsDone, render } from "../../../../../../testing/render.tsx";
import { preloadOverlays, Sheet } from "../../../index.js";

test("a sheet that is reopened just as its closing ends shows, and stays", async () => {
  await preloadOverlays();
  let setOpen;
  function App() {
    const [open, set] = useState(true);
    return (
      <div ref={() => void (setOpen = set)}>
        <Sheet open={open} aria-label="Again" />
      </div>
    );
  }
  await render(<App />);
  await expect.element(page.getByRole("dialog")).toBeVisible();
  await animationsDone();

  flushSync(() => setOpen(false));
  const clock = () => document.getAnimations().find(({ onfinish }) => onfinish);
  await expect.poll(clock).toBeDefined();
  await new Promise((resolve) => {
    clock().addEventListener("finish", () => resolve(flushSync(() => setOpen(true))));
  });
  await animationsDone();
  await expect.element(page.getByRole("dialog")).toBeVisible();
});
