"use client";

import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import { EditModeContext } from "../bars/store/contexts.js";

interface PageEditModeProps {
  pathname: string;
  children: ReactNode;
}

/** All pages share one screen, whose own edit mode would carry over from page to page. */
export function PageEditMode({ pathname, children }: PageEditModeProps): ReactElement {
  const [isEditing, setEditing] = useState(false);
  const [lastPathname, setLastPathname] = useState(pathname);
  if (pathname !== lastPathname) {
    setLastPathname(pathname);
    setEditing(false);
  }
  const editMode = useMemo(() => ({ isEditing, setEditing }), [isEditing]);
  return <EditModeContext.Provider value={editMode}>{children}</EditModeContext.Provider>;
}
