import type { ReactElement } from "react";
import { Button, SystemImage, Toolbar, ToolbarItem } from "react-swiftui-toolbar";

interface EditorToolbarProps {
  onDelete: () => void;
  onSave: () => void;
  onCancel: () => void;
}

/** A reusable toolbar is a component. On `mac` these three become the sheet's footer. */
export function EditorToolbar({ onDelete, onSave, onCancel }: EditorToolbarProps): ReactElement {
  return (
    <Toolbar>
      <ToolbarItem placement="cancellationAction">
        <Button buttonRole="cancel" onClick={onCancel} />
      </ToolbarItem>
      <ToolbarItem placement="destructiveAction">
        <Button buttonRole="destructive" icon={<SystemImage name="trash" />} onClick={onDelete}>
          Delete description
        </Button>
      </ToolbarItem>
      <ToolbarItem placement="confirmationAction">
        <Button buttonRole="confirm" icon={<SystemImage name="checkmark" />} onClick={onSave}>
          Save
        </Button>
      </ToolbarItem>
    </Toolbar>
  );
}
