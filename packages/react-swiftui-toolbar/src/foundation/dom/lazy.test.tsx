import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { ToolbarProvider } from "../../index.js";
import { lazyModule, useLazyModule, type LazyModule } from "./lazy.js";

function Status({ code }: { code: LazyModule<object> }) {
  return <p>{useLazyModule(code, true) ? "Loaded" : "Waiting"}</p>;
}

test("a module that has loaded since the server rendered causes no mismatch", async () => {
  const code = lazyModule(async () => ({}));
  const container = document.createElement("div");
  container.innerHTML = renderToString(<Status code={code} />);
  await code.load();
  const onRecoverableError = vi.fn();
  const root = await act(() =>
    hydrateRoot(container, <Status code={code} />, { onRecoverableError }),
  );
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(container).toHaveTextContent("Loaded");
  act(() => root.unmount());
});

test.each(["online", "pointerdown"])("a failure is reported, and retried on %s", async (type) => {
  const error = new TypeError("Failed to fetch");
  const code = lazyModule<object>(vi.fn().mockRejectedValueOnce(error).mockResolvedValue({}));
  const onLoadError = vi.fn();
  render(
    <ToolbarProvider onLoadError={onLoadError}>
      <Status code={code} />
    </ToolbarProvider>,
  );
  await waitFor(() => expect(onLoadError.mock.calls).toEqual([[error]]), { timeout: 2000 });
  fireEvent(window, new Event(type));
  await screen.findByText("Loaded");
});

test("an import that the bundler resolves with nothing has failed", async () => {
  await expect(lazyModule(async () => undefined).load()).rejects.toThrow();
});
