import MuiButton from "@mui/material/Button";
import MuiMenu from "@mui/material/Menu";
import MuiMenuItem from "@mui/material/MenuItem";
import MuiSelect from "@mui/material/Select";
import * as Dropdown from "@radix-ui/react-dropdown-menu";
import * as Popover from "@radix-ui/react-popover";
import * as Select from "@radix-ui/react-select";
import { type ReactElement, type ReactNode, useState } from "react";
import * as Aria from "react-aria-components";
import {
  Button,
  ControlGroup,
  Menu,
  NavigationStack,
  Toolbar,
  ToolbarItem,
  ToolbarOverflowMenu,
} from "react-swiftui-toolbar";

function RadixMenu({ children }: { children: ReactNode }): ReactElement {
  return (
    <Dropdown.Root>
      {children}
      <Dropdown.Portal>
        <Dropdown.Content>
          <Dropdown.Item>Choice</Dropdown.Item>
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

/** Nothing on this button says that it opens a menu. */
function MaterialMenu(): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  return (
    <>
      <MuiButton onClick={(event) => setAnchor(event.currentTarget)}>Trigger</MuiButton>
      <MuiMenu open={!!anchor} anchorEl={anchor} onClose={() => setAnchor(null)}>
        <MuiMenuItem>Choice</MuiMenuItem>
      </MuiMenu>
    </>
  );
}

const TRIGGERS: Record<string, ReactElement> = {
  "Radix menu": (
    <RadixMenu>
      <Dropdown.Trigger>Trigger</Dropdown.Trigger>
    </RadixMenu>
  ),
  "Radix menu around Button": (
    <RadixMenu>
      <Dropdown.Trigger asChild>
        <Button>Trigger</Button>
      </Dropdown.Trigger>
    </RadixMenu>
  ),
  "Radix menu inside Button": (
    <RadixMenu>
      <Button asChild>
        <Dropdown.Trigger>Trigger</Dropdown.Trigger>
      </Button>
    </RadixMenu>
  ),
  "Radix popover": (
    <Popover.Root>
      <Popover.Trigger>Trigger</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content>
          <button>Choice</button>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  ),
  "Radix select": (
    <Select.Root>
      <Select.Trigger aria-label="Trigger">
        <Select.Value placeholder="Trigger" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper">
          <Select.Item value="choice">
            <Select.ItemText>Choice</Select.ItemText>
          </Select.Item>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),
  "MUI menu": <MaterialMenu />,
  "MUI select": (
    <MuiSelect value="" displayEmpty renderValue={() => "Trigger"}>
      <MuiMenuItem value="choice">Choice</MuiMenuItem>
    </MuiSelect>
  ),
  "React Aria menu": (
    <Aria.MenuTrigger>
      <Aria.Button>Trigger</Aria.Button>
      <Aria.Popover>
        <Aria.Menu>
          <Aria.MenuItem>Choice</Aria.MenuItem>
        </Aria.Menu>
      </Aria.Popover>
    </Aria.MenuTrigger>
  ),
  "React Aria select": (
    <Aria.Select aria-label="Kind">
      <Aria.Button>Trigger</Aria.Button>
      <Aria.Popover>
        <Aria.ListBox>
          <Aria.ListBoxItem>Choice</Aria.ListBoxItem>
        </Aria.ListBox>
      </Aria.Popover>
    </Aria.Select>
  ),
};

const crowd = ["Archive", "Forward", "Duplicate", "Translate", "Bookmark"].map((name) => (
  <Button key={name}>{name}</Button>
));

/** `?trigger=Radix menu&place=menu` puts another library's trigger where it may become a row. */
export default function Triggers(): ReactElement {
  const query = new URLSearchParams(location.search);
  const trigger = TRIGGERS[query.get("trigger")!];
  const places: Record<string, ReactElement> = {
    "crowded bar": (
      <>
        {crowd}
        <ToolbarItem visibilityPriority="low">{trigger}</ToolbarItem>
      </>
    ),
    menu: <Menu label="Actions">{trigger}</Menu>,
    "overflow menu": <ToolbarOverflowMenu>{trigger}</ToolbarOverflowMenu>,
    "folded group": (
      <ControlGroup label="Actions">
        {trigger}
        {crowd}
      </ControlGroup>
    ),
  };
  return (
    <NavigationStack platform="iphone">
      <Toolbar>{places[query.get("place")!]}</Toolbar>
    </NavigationStack>
  );
}
