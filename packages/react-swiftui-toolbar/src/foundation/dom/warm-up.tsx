import {
  lazy,
  startTransition,
  Suspense,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from "react";
import { createPortal, flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { SettingsContext } from "../settings/settings.js";
import { subscribeToNothing, useLayoutEffect } from "./hooks.js";

/** Radix's stack of layers is global, and is left alone while one of them is in use. */
const hasRadixLayer = (): boolean => !!document.querySelector("[data-radix-focus-guard]");

interface SampleProps {
  onMount: () => void;
  children: ReactNode;
}

function Sample({ onMount, children }: SampleProps): ReactNode {
  // React checks a store again before it commits, so a layer that opens meanwhile counts too.
  // After the commit, the layer would be the sample's own.
  const wasSkipped = useRef<boolean>(undefined);
  const isSkipped = useSyncExternalStore(
    subscribeToNothing,
    () => wasSkipped.current ?? hasRadixLayer(),
  );
  useLayoutEffect(() => {
    wasSkipped.current = isSkipped;
    onMount();
  }, [isSkipped, onMount]);
  return isSkipped ? null : children;
}

/** Renders its children and discards them, so that none of their effects runs. */
export function Uncommitted({ children }: { children: ReactNode }): ReactNode {
  // One for each use, since its promise keeps the root that waits for it alive.
  const [Pending] = useState(() => lazy(() => new Promise<never>(() => {})));
  return (
    <Suspense>
      {children}
      <Pending />
    </Suspense>
  );
}

// Safari has no idle callbacks.
const idle = (): Promise<unknown> =>
  new Promise((resolve) => (globalThis.requestIdleCallback ?? setTimeout)(resolve));

/**
 * Renders each sample outside the document, so that nothing shows or takes the focus. As a
 * transition it renders in short tasks, and it is unmounted in the task that commits it.
 */
export async function renderDetached(samples: ReactNode[]): Promise<void> {
  await idle();
  const root = createRoot(document.createElement("div"));
  const settings = { portalContainer: document.createElement("div") };
  // React adds all its listeners to an element the first time that a portal leads there.
  const portals = [document.body, settings.portalContainer].map((each) => createPortal(null, each));
  for (const sample of [...portals, ...samples]) {
    await idle();
    await new Promise<void>((onMount) =>
      startTransition(() =>
        root.render(
          <SettingsContext.Provider value={settings}>
            <Sample onMount={onMount}>{sample}</Sample>
          </SettingsContext.Provider>,
        ),
      ),
    );
    flushSync(() => root.render(null));
  }
  root.unmount();
}

/**
 * Renders each sample once while the page is idle. A browser compiles a function on its first call,
 * which would otherwise double the time of the first tap. A commit cannot be split, so let each
 * sample add a little to the one before.
 */
export function warmUp(samples: ReactNode[]): void {
  // An app's tests would see the extra renders.
  if (process.env.NODE_ENV === "production" && typeof Animation !== "undefined")
    void renderDetached(samples);
}
