export { useScrollContainer } from "./useScrollContainer.js";
