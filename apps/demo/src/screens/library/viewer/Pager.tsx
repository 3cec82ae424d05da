import { type MouseEvent, type ReactElement, useLayoutEffect, useRef } from "react";
import { PhotoView } from "../../photos/PhotoView.js";
import type { Photo } from "../../photos/usePhotos.js";
import { forwardSignOf } from "../direction.js";
import { useViewerKeys } from "./useViewerKeys.js";
import "./Pager.css";

/** How far a mouse may move during a click, and how far it must be dragged to turn the page. */
const CLICK_SLOP = 6;
const DRAG_DISTANCE = 40;

interface PagerProps {
  photos: Photo[];
  index: number;
  showsDescription: boolean;
  /** Moves the photo into the upper half, above a sheet. */
  isLifted: boolean;
  onIndexChange: (index: number) => void;
  onTap: () => void;
  onEscape: () => void;
}

const pageOf = (pager: HTMLElement): number =>
  Math.round(Math.abs(pager.scrollLeft) / pager.clientWidth);

/** A row of photos that the browser scrolls and snaps. Only the current one and its neighbours are rendered. */
export function Pager({
  photos,
  index,
  showsDescription,
  isLifted,
  onIndexChange,
  onTap,
  onEscape,
}: PagerProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const pressedAt = useRef({ x: 0, y: 0 });
  const width = useRef(0);
  const step = (steps: number): void => onIndexChange(index + steps);
  useViewerKeys(ref, { onStep: step, onToggleBars: onTap, onEscape });

  useLayoutEffect(() => {
    const pager = ref.current!;
    const align = (): void => {
      // A finger has brought this page, and may still be on it.
      if (pager.clientWidth === width.current && pageOf(pager) === index) return;
      width.current = pager.clientWidth;
      pager.scrollLeft = forwardSignOf(pager) * index * pager.clientWidth;
    };
    align();
    const observer = new ResizeObserver(align);
    observer.observe(pager);
    return () => observer.disconnect();
  }, [index]);

  function followScroll(): void {
    const pager = ref.current!;
    if (pager.clientWidth === width.current && pageOf(pager) !== index)
      onIndexChange(pageOf(pager));
  }

  /** A finger that moves scrolls and makes no click, so a click that has moved is a mouse's drag. */
  function click({ clientX, clientY, currentTarget }: MouseEvent<HTMLElement>): void {
    const [across, down] = [clientX - pressedAt.current.x, clientY - pressedAt.current.y];
    if (Math.hypot(across, down) < CLICK_SLOP) onTap();
    else if (Math.abs(across) > Math.max(DRAG_DISTANCE, Math.abs(down)))
      step(-Math.sign(across) * forwardSignOf(currentTarget));
  }

  return (
    <div
      ref={ref}
      role="group"
      aria-label="Photo"
      tabIndex={0}
      className="pager"
      data-lifted={isLifted || undefined}
      onScroll={followScroll}
      onMouseDown={({ clientX: x, clientY: y }) => (pressedAt.current = { x, y })}
      onClick={click}
    >
      <div className="pager-track" style={{ inlineSize: `${photos.length * 100}%` }} />
      {[index - 1, index, index + 1].map(
        (at) =>
          photos[at] && (
            <div
              key={photos[at].id}
              className="pager-page"
              style={{ insetInlineStart: `${at * 100}%` }}
              aria-hidden={at !== index}
            >
              <PhotoView photo={photos[at]} showsDescription={showsDescription && at === index} />
            </div>
          ),
      )}
    </div>
  );
}
