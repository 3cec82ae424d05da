export { IgnoresSafeArea, type IgnoresSafeAreaProps } from "./IgnoresSafeArea.js";
export type { ScrollMode } from "./useDocumentScroll.js";
