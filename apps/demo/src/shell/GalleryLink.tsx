import { createContext, type ReactElement, use } from "react";
import { Link, SystemImage, ToolbarOverflowMenu } from "react-swiftui-toolbar";

/** The gallery's address, where the page around a screen has no link to it. */
export const GalleryHrefContext = createContext<string | undefined>(undefined);

/** On a phone, a row in the screen's More menu that leads to the gallery. */
export function GalleryLink(): ReactElement | null {
  const href = use(GalleryHrefContext);
  if (!href) return null;
  return (
    <ToolbarOverflowMenu>
      <Link href={href} icon={<SystemImage name="square.grid.2x2" />}>
        Gallery
      </Link>
    </ToolbarOverflowMenu>
  );
}
