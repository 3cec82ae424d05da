import { type ReactElement, useState } from "react";
import { Button, ConfirmationDialog, SystemImage } from "react-swiftui-toolbar";
import { type Filter, FILTER_NAMES, FILTERS } from "../../pictures/filters.js";

export function FiltersButton({ onChoose }: { onChoose: (filter?: Filter) => void }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={<SystemImage name="camera.filters" />} onClick={() => setOpen(true)}>
        Filters
      </Button>
      <ConfirmationDialog title="Filters" open={isOpen} onOpenChange={setOpen}>
        {FILTERS.map((filter) => (
          <Button key={filter} onClick={() => onChoose(filter)}>
            {FILTER_NAMES[filter]}
          </Button>
        ))}
        <Button buttonRole="destructive" onClick={() => onChoose(undefined)}>
          Remove filter
        </Button>
        <Button buttonRole="cancel">Cancel</Button>
      </ConfirmationDialog>
    </>
  );
}
