/** Selects the one cell of a grid that Tab stops at. */
export const GRID_TAB_STOP = ".photo-cell[tabindex='0']";
