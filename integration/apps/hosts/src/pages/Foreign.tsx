import MuiButton from "@mui/material/Button";
import IconButton from "@mui/material/IconButton";
import Tooltip from "@mui/material/Tooltip";
import { type ReactElement, useState } from "react";
import { Button as AriaButton, ToggleButton } from "react-aria-components";
import { NavigationStack, NavigationTitle, Toolbar, ToolbarItem } from "react-swiftui-toolbar";

export default function Foreign(): ReactElement {
  const [presses, setPresses] = useState<string[]>([]);
  const record = (name: string) => (): void => setPresses((earlier) => [...earlier, name]);
  return (
    <NavigationStack platform="iphone">
      <NavigationTitle>Other Libraries</NavigationTitle>
      <output>{presses.join()}</output>
      <Toolbar>
        <ToolbarItem>
          <MuiButton disabled>Unavailable Here</MuiButton>
          <MuiButton onClick={record("Material")}>Material</MuiButton>
          <Tooltip title="Material Icon" disableInteractive>
            <IconButton onClick={record("Material Icon")}>
              <svg width="24" height="24" aria-hidden>
                <circle cx="12" cy="12" r="8" fill="currentColor" />
              </svg>
            </IconButton>
          </Tooltip>
          <AriaButton onPress={record("Aria")}>Aria</AriaButton>
          <ToggleButton onChange={record("Aria Toggle")}>Aria Toggle</ToggleButton>
          <button className="btn btn-primary" onClick={record("Bootstrap")}>
            Bootstrap
          </button>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
