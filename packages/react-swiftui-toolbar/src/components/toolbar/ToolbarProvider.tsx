"use client";

import { useContext, useState, type ReactElement, type ReactNode } from "react";
import {
  SettingsContext,
  useOwnSettings,
  type Settings,
} from "../../foundation/settings/settings.js";
import { FrontScreensContext } from "../../bars/store/contexts.js";
import { createFrontScreens } from "../../bars/store/front-screens.js";

export interface ToolbarProviderProps extends Settings {
  children?: ReactNode;
}

/** Gives settings to every stack, menu and sheet beneath it. It renders no element. */
export function ToolbarProvider(props: ToolbarProviderProps): ReactElement {
  const [settings, { children }] = useOwnSettings(props);
  const outer = useContext(FrontScreensContext);
  const [screens] = useState(() => createFrontScreens(outer));
  return (
    <SettingsContext.Provider value={settings}>
      <FrontScreensContext.Provider value={screens}>{children}</FrontScreensContext.Provider>
    </SettingsContext.Provider>
  );
}
