export { SafeAreaBar, type SafeAreaBarProps } from "./SafeAreaBar.js";
