import type { ReactNode } from "react";
import { createPortal, flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { SettingsContext } from "../settings/settings.js";

/** Mounts and unmounts in one task, outside the document, so nothing shows or takes the focus. */
export function renderDetached(children: ReactNode): void {
  const root = createRoot(document.createElement("div"));
  const settings = { portalContainer: document.createElement("div") };
  flushSync(() =>
    root.render(
      <SettingsContext.Provider value={settings}>
        {children}
        {/* React adds all its listeners to an element the first time that a portal leads there. */}
        {createPortal(null, document.body)}
      </SettingsContext.Provider>,
    ),
  );
  root.unmount();
}

/**
 * Renders each sample once while the page is idle. A browser compiles a function on its first call,
 * which would otherwise double the time of the first tap. Each sample gets a task of its own, so
 * let each add a little to the one before.
 */
export function warmUp([sample, ...rest]: ReactNode[]): void {
  // An app's tests would see the extra renders.
  if (process.env.NODE_ENV !== "production" || !sample || typeof Animation === "undefined") return;
  // Safari has no idle callbacks.
  (globalThis.requestIdleCallback ?? setTimeout)(() => {
    // Radix's stack of layers is global, and is left alone while one of them is in use.
    if (!document.querySelector("[data-radix-focus-guard]")) renderDetached(sample);
    warmUp(rest);
  });
}
