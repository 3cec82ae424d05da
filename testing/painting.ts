/**
 * Switches the painting of the test's frame on or off. Layout and hit testing go on either way,
 * and blur that is painted without a graphics card takes a third of the tests' time.
 */
export function setPainting(isOn: boolean): void {
  parent.document.documentElement.style.opacity = isOn ? "" : "0";
}
