/** 1 if later photos lie to the right, and -1 if to the left. */
export const forwardSignOf = (element: Element): number =>
  getComputedStyle(element).direction === "rtl" ? -1 : 1;
