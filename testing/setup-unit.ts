import "@testing-library/jest-dom/vitest";
import { cleanup, configure } from "@testing-library/react";
import { afterAll, afterEach, vi } from "vitest";
import { WAIT_TIMEOUT } from "./timeouts.ts";

configure({ asyncUtilTimeout: WAIT_TIMEOUT });

afterEach(cleanup);

// Files share jsdom and React, which are slow to load, but each starts with a new library and page.
afterAll(async () => {
  await vi.dynamicImportSettled();
  vi.resetModules();
  if (typeof document === "undefined") return;
  history.replaceState(null, "", "/");
  localStorage.clear();
  sessionStorage.clear();
  document.head.replaceChildren();
  document.body.replaceChildren();
});
