export { FilterToggleButton, type FilterToggleButtonProps } from "./FilterToggleButton.js";
