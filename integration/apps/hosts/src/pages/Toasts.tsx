import Snackbar from "@mui/material/Snackbar";
import { type ReactElement, useState } from "react";
import { Button, NavigationStack, Sheet } from "react-swiftui-toolbar";
import { toast, Toaster } from "sonner";

/** `&toaster=root`, `screen`, `late` or `mui` says where the toast comes from. */
export default function Toasts(): ReactElement {
  const place = new URLSearchParams(location.search).get("toaster");
  const [isOpen, setOpen] = useState(false);
  const [isDeleted, setDeleted] = useState(false);
  const undo = (): void => setDeleted(false);
  const remove = (): void => {
    setDeleted(true);
    toast("Deleted", { duration: Infinity, action: { label: "Undo", onClick: undo } });
  };
  return (
    <div>
      <p role="status">
        Offline <button>Retry</button>
      </p>
      <p aria-live="polite">Saved</p>
      <NavigationStack platform="iphone">
        <Button onClick={() => setOpen(true)}>Open</Button>
        {place === "screen" && <Toaster />}
        {place === "mui" && (
          <Snackbar
            open={isDeleted}
            message="Deleted"
            action={<button onClick={undo}>Undo</button>}
          />
        )}
        <Sheet open={isOpen} onOpenChange={setOpen}>
          <button>Rename</button>
          <button onClick={remove}>Delete</button>
          <p>{isDeleted ? "No note" : "One note"}</p>
        </Sheet>
      </NavigationStack>
      <div>{(place === "root" || (place === "late" && isOpen)) && <Toaster />}</div>
    </div>
  );
}
