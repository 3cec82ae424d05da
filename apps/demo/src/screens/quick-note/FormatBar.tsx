import type { ReactElement, RefObject } from "react";
import { Button, Spacer, SystemImage, ToolbarItemGroup } from "react-swiftui-toolbar";
import { applyEdit } from "../../text/applyEdit.js";
import { formatDate } from "../../text/Day.js";
import { cycleChecklist, type Editor, indent, insertAfter, outdent } from "../../text/edits.js";

interface FormatBarProps {
  field: RefObject<HTMLTextAreaElement | null>;
  onHide: () => void;
}

/** Shows while the note has focus, resting on the on-screen keyboard where there is one. */
export function FormatBar({ field, onHide }: FormatBarProps): ReactElement {
  function edit(editor: Editor): void {
    if (field.current) applyEdit(field.current, editor);
  }

  return (
    <ToolbarItemGroup placement="keyboard">
      <Button icon={<SystemImage name="increase.indent" />} onClick={() => edit(indent)}>
        Indent
      </Button>
      <Button icon={<SystemImage name="decrease.indent" />} onClick={() => edit(outdent)}>
        Outdent
      </Button>
      <Button icon={<SystemImage name="checklist" />} onClick={() => edit(cycleChecklist)}>
        Checklist
      </Button>
      <Button
        icon={<SystemImage name="calendar" />}
        onClick={() => edit(insertAfter(formatDate(new Date())))}
      >
        Insert date
      </Button>
      <Spacer />
      <Button icon={<SystemImage name="keyboard" />} onClick={onHide}>
        Hide keyboard
      </Button>
    </ToolbarItemGroup>
  );
}
