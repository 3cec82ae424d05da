import Autocomplete from "@mui/material/Autocomplete";
import MenuItem from "@mui/material/MenuItem";
import MuiSelect from "@mui/material/Select";
import TextField from "@mui/material/TextField";
import * as Dialog from "@radix-ui/react-dialog";
import * as Dropdown from "@radix-ui/react-dropdown-menu";
import * as RadixPopover from "@radix-ui/react-popover";
import * as Select from "@radix-ui/react-select";
import * as Tooltip from "@radix-ui/react-tooltip";
import { type ReactElement, type ReactNode, useState } from "react";
import * as Aria from "react-aria-components";
import { Alert, Button, NavigationStack, Popover, Sheet } from "react-swiftui-toolbar";

/** What shadcn/ui gives its popups. */
const POPUP = { zIndex: 50, background: "white", padding: 8 };

function Popups({ onPick }: { onPick: () => void }): ReactElement {
  const pear = <button onClick={onPick}>Pear</button>;
  return (
    <div style={{ display: "grid", gap: 4 }}>
      <Select.Root onValueChange={onPick}>
        <Select.Trigger aria-label="Radix select">
          <Select.Value placeholder="Fruit" />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content style={POPUP}>
            <Select.Viewport>
              <Select.Item value="pear">
                <Select.ItemText>Pear</Select.ItemText>
              </Select.Item>
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <RadixPopover.Root>
        <RadixPopover.Trigger aria-label="Radix popover">Popover</RadixPopover.Trigger>
        <RadixPopover.Portal>
          <RadixPopover.Content style={POPUP}>
            <RadixPopover.Close asChild>{pear}</RadixPopover.Close>
          </RadixPopover.Content>
        </RadixPopover.Portal>
      </RadixPopover.Root>
      <Dropdown.Root>
        <Dropdown.Trigger aria-label="Radix menu">Menu</Dropdown.Trigger>
        <Dropdown.Portal>
          <Dropdown.Content style={POPUP}>
            <Dropdown.Item onSelect={onPick}>Pear</Dropdown.Item>
          </Dropdown.Content>
        </Dropdown.Portal>
      </Dropdown.Root>
      <Dialog.Root>
        <Dialog.Trigger aria-label="Radix dialog">Dialog</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay style={{ position: "fixed", inset: 0, zIndex: 50 }} />
          <Dialog.Content style={{ ...POPUP, position: "fixed", top: "40%", left: "45%" }}>
            <Dialog.Title>Fruit</Dialog.Title>
            <Dialog.Close asChild>{pear}</Dialog.Close>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <Tooltip.Provider delayDuration={0}>
        <Tooltip.Root>
          <Tooltip.Trigger>Hint</Tooltip.Trigger>
          <Tooltip.Portal>
            <Tooltip.Content style={POPUP} data-testid="hint">
              Ripe
            </Tooltip.Content>
          </Tooltip.Portal>
        </Tooltip.Root>
      </Tooltip.Provider>
      <MuiSelect value="" onChange={onPick} inputProps={{ "aria-label": "MUI select" }}>
        <MenuItem value="pear">Pear</MenuItem>
      </MuiSelect>
      <Autocomplete
        options={["Pear"]}
        value={null}
        autoHighlight
        onChange={onPick}
        renderInput={(props) => <TextField {...props} label="MUI combobox" />}
      />
      <Aria.MenuTrigger>
        <Aria.Button aria-label="Aria menu">Menu</Aria.Button>
        <Aria.Popover style={{ background: "white" }}>
          <Aria.Menu onAction={onPick}>
            <Aria.MenuItem>Pear</Aria.MenuItem>
          </Aria.Menu>
        </Aria.Popover>
      </Aria.MenuTrigger>
    </div>
  );
}

/** `&in=alert`, `popover` or `nested` says what holds the popups. With `&closes`, a pick closes it. */
export default function Page(): ReactElement {
  const query = new URLSearchParams(location.search);
  const [isOpen, setOpen] = useState(false);
  const [picks, setPicks] = useState(0);
  const pick = (): void => {
    setPicks(picks + 1);
    if (query.has("closes")) setOpen(false);
  };
  const props = {
    open: isOpen,
    onOpenChange: setOpen,
    id: "holder",
    children: <Popups onPick={pick} />,
  };
  const holders: Record<string, ReactNode> = {
    sheet: <Sheet {...props} />,
    popover: <Popover {...props} />,
    alert: <Alert title="Choose" {...props} />,
    nested: (
      <Sheet open={isOpen}>
        <Sheet {...props} />
      </Sheet>
    ),
  };
  return (
    <>
      <header style={{ position: "fixed", inset: "0 0 auto", height: 20, zIndex: 100 }} />
      <NavigationStack platform="ipad" style={{ paddingTop: 20 }}>
        <output style={{ display: "block", height: 40 }}>{picks}</output>
        <Button onClick={() => setOpen(true)}>Open</Button>
        {holders[query.get("in") ?? "sheet"]}
      </NavigationStack>
    </>
  );
}
