import { createContext, type ReactElement, use } from "react";
import { Link, SystemImage, ToolbarOverflowMenu } from "react-swiftui-toolbar";

/** The gallery's address, where the page around a screen has no link to it. */
export const GalleryHrefContext = createContext<string | undefined>(undefined);

/** On a phone, a row of a menu or a list that leads to the gallery. */
export function GalleryRow(): ReactElement | null {
  const href = use(GalleryHrefContext);
  if (!href) return null;
  return (
    <Link href={href} icon={<SystemImage name="square.grid.2x2" />}>
      Gallery
    </Link>
  );
}

/** That row in the screen's More menu. */
export function GalleryLink(): ReactElement | null {
  if (!use(GalleryHrefContext)) return null;
  return (
    <ToolbarOverflowMenu>
      <GalleryRow />
    </ToolbarOverflowMenu>
  );
}
