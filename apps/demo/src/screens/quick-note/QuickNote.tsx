import type { ReactElement } from "react";
import { NavigationStack } from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { NoteEditor } from "./NoteEditor.js";

export default function QuickNote(): ReactElement {
  return (
    <NavigationStack>
      <NoteEditor id="quick-note" />
      <GalleryLink />
    </NavigationStack>
  );
}
