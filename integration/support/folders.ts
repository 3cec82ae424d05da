import { join } from "node:path";

export const INTEGRATION = join(import.meta.dirname, "..");
export const CHECKOUT = join(INTEGRATION, "..");

/** A path in the run's own folder. That is outside the checkout, so no import can fall back on it. */
export function scratch(...segments: string[]): string {
  const folder = process.env.INTEGRATION_DIR;
  if (!folder) throw new Error("INTEGRATION_DIR is not set. Run `node integration/run.js`.");
  return join(folder, ...segments);
}

export const tarball = (): string => scratch("react-swiftui-toolbar.tgz");
