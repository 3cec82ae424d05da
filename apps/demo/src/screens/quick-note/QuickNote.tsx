import type { ReactElement } from "react";
import { NavigationStack } from "react-swiftui-toolbar";
import { NoteEditor } from "./NoteEditor.js";

export default function QuickNote(): ReactElement {
  return (
    <NavigationStack>
      <NoteEditor id="quick-note" />
    </NavigationStack>
  );
}
