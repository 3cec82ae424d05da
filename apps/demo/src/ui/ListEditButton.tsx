import type { ReactElement } from "react";
import { EditButton, useEditMode } from "react-swiftui-toolbar";

/** Edit, disabled while there is nothing to edit. Done still works once the last row is deleted. */
export function ListEditButton({ isEmpty }: { isEmpty: boolean }): ReactElement {
  const { isEditing } = useEditMode();
  return <EditButton disabled={isEmpty && !isEditing} />;
}
