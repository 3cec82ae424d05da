let count = 0;

/** A router's pages share elements, so nothing in the DOM says that a control now has another job. */
export function notePageChange(): void {
  count++;
}

export const countPageChanges = (): number => count;
