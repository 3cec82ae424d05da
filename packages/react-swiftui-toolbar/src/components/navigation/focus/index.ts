export { focusScreen } from "./focus-screen.js";
export { watchPageKeys } from "./page-keys.js";
