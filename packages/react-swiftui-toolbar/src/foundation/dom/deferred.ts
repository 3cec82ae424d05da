import { lazyModule, type LazyModule } from "./lazy.js";

/**
 * Code that a production build loads on demand, but that acts synchronously in development, as an
 * app's tests expect. Pass `process.env.NODE_ENV !== "production" && namespace` of a static
 * `import * as`, which a production build then drops. The module must define something itself:
 * Rolldown keeps one that only re-exports in the first download.
 */
export function deferredModule<Module>(
  importModule: () => Promise<Module>,
  inDevelopment: Module | false,
): LazyModule<Module> {
  const lazy = lazyModule(importModule);
  if (inDevelopment) lazy.current = inDevelopment;
  return lazy;
}
