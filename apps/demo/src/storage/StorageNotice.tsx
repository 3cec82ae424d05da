import type { ReactElement } from "react";
import { GlassEffect, SafeAreaBar, SystemImage } from "react-swiftui-toolbar";
import type { StorageProblem } from "./createStore.js";
import "./StorageNotice.css";

const MESSAGES: Record<StorageProblem, string> = {
  unsaved: "Could not save: storage is full or turned off. Your changes last until you leave.",
  newer: "Could not save: a newer version stored data here. Your changes last until you leave.",
  damaged: "Something saved here could not be read. It has been kept, but is not shown.",
  unloaded: "Could not load what was saved here: storage is failing or turned off.",
};

/** Says that an app could not save or load, in a bar that does not scroll away. */
export function StorageNotice({ problem }: { problem?: StorageProblem }): ReactElement | null {
  if (!problem) return null;
  return (
    <SafeAreaBar edge="top">
      <GlassEffect role="alert" className="storage-notice" dir="auto">
        <SystemImage name="exclamationmark.triangle" />
        {MESSAGES[problem]}
      </GlassEffect>
    </SafeAreaBar>
  );
}
