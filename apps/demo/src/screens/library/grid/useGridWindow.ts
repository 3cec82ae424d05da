import { type RefObject, useLayoutEffect, useState } from "react";
import { useScrollContainer } from "react-swiftui-toolbar";

export const GAP = 2;
/** Rendered beyond each edge of the screen. It also covers the title above the grid. */
const OVERSCAN = 600;

export interface GridWindow {
  columns: number;
  /** A cell's side and one gap, in pixels. It is 0 until the grid has been measured. */
  pitch: number;
  firstRow: number;
  endRow: number;
}

const UNMEASURED: GridWindow = { columns: 1, pitch: 0, firstRow: 0, endRow: 0 };

/** The geometry of a grid of squares about `cellSize` across, and the rows that are near the screen. */
export function useGridWindow(
  gridRef: RefObject<HTMLElement | null>,
  cellSize: number,
): GridWindow {
  const scroller = useScrollContainer();
  const [shown, setShown] = useState(UNMEASURED);

  useLayoutEffect(() => {
    const grid = gridRef.current;
    if (!grid || !scroller) return;
    const measure = (): void => {
      const columns = Math.max(2, Math.round(grid.clientWidth / cellSize));
      const pitch = (grid.clientWidth + GAP) / columns;
      const firstRow = Math.max(0, Math.floor((scroller.scrollTop - OVERSCAN) / pitch));
      const endRow = firstRow + Math.ceil((scroller.clientHeight + 2 * OVERSCAN) / pitch);
      const next = { columns, pitch, firstRow, endRow };
      if (grid.clientWidth > 0)
        setShown((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    scroller.addEventListener("scroll", measure, { passive: true });
    return () => {
      observer.disconnect();
      scroller.removeEventListener("scroll", measure);
    };
  }, [gridRef, scroller, cellSize]);

  return shown;
}
