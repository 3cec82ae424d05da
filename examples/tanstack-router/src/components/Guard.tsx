import type { ReactElement } from "react";
import { useBlocker } from "@tanstack/react-router";
import { Alert, Button } from "react-swiftui-toolbar";

/** Asks before a link, Back or a swipe leaves a page with unsaved changes. */
export function Guard({ isDirty }: { isDirty: boolean }): ReactElement {
  const blocker = useBlocker({ shouldBlockFn: () => true, disabled: !isDirty, withResolver: true });
  return (
    <Alert title="Discard your changes?" open={blocker.status === "blocked"}>
      <Button buttonRole="cancel" onClick={blocker.reset}>
        Keep Editing
      </Button>
      <Button buttonRole="destructive" onClick={blocker.proceed}>
        Discard
      </Button>
    </Alert>
  );
}
