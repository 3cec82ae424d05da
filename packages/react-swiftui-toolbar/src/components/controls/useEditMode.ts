"use client";

import { useContext, useState } from "react";
import { EditModeContext, type EditMode } from "../../bars/store/contexts.js";

/** The edit mode of the nearest screen, which `EditButton` toggles. Outside one, it is the caller's own. */
export function useEditMode(): EditMode {
  const [isEditing, setEditing] = useState(false);
  return useContext(EditModeContext) ?? { isEditing, setEditing };
}
