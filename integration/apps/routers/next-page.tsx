// A page for the Next example, with what its own pages do not do.
"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactElement } from "react";
import { Alert, Button, NavigationTitle, Sheet } from "react-swiftui-toolbar";

export default function LoansPage(): ReactElement {
  const router = useRouter();
  const [isAsking, setAsking] = useState(false);
  const [isOpen, setOpen] = useState(false);
  const [refreshes, setRefreshes] = useState(0);
  const [, startTransition] = useTransition();

  // In one transition, the count shows only once the refresh has been committed.
  const refresh = (): void =>
    startTransition(() => {
      router.refresh();
      setRefreshes(refreshes + 1);
    });

  return (
    <>
      <NavigationTitle>Loans</NavigationTitle>
      <Button onClick={() => setAsking(true)}>Borrow</Button>
      <Alert title="Borrow Heidi?" open={isAsking} onOpenChange={setAsking}>
        <Button onClick={() => router.push("/books/15")}>Show Book</Button>
      </Alert>
      <Button onClick={() => setOpen(true)}>Due Dates</Button>
      <Sheet open={isOpen} onOpenChange={setOpen} aria-label="Due Dates">
        <Button onClick={refresh}>Refresh</Button>
        <p role="status">Refreshes: {refreshes}</p>
      </Sheet>
    </>
  );
}
