"use client";

import { type ReactElement, useState } from "react";
import { Button, NavigationTitle, Sheet, SystemImage } from "react-swiftui-toolbar";

export function Compose(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={<SystemImage name="square.and.pencil" />} onClick={() => setOpen(true)}>
        Compose
      </Button>
      <Sheet open={isOpen} onOpenChange={setOpen}>
        <NavigationTitle>New Message</NavigationTitle>
      </Sheet>
    </>
  );
}
