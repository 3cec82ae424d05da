"use client";

import { useState, type ReactElement } from "react";
import { Alert, BackButton, Button, useDismiss } from "react-swiftui-toolbar";

/** Next cannot block a navigation, so a Back of the page's own asks. That turns the swipe off. */
export function Guard({ isDirty }: { isDirty: boolean }): ReactElement {
  const [isAsking, setAsking] = useState(false);
  const dismiss = useDismiss();
  return (
    <>
      {isDirty && <BackButton onClick={() => setAsking(true)} />}
      <Alert title="Discard your changes?" open={isAsking} onOpenChange={setAsking}>
        <Button buttonRole="cancel">Keep Editing</Button>
        <Button buttonRole="destructive" onClick={dismiss}>
          Discard
        </Button>
      </Alert>
    </>
  );
}
