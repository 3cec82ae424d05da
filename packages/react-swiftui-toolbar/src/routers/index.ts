export { createRouterStack } from "./createRouterStack.js";
export type { RouterAdapter, RouterHistory, RouterStackProps } from "./types.js";
