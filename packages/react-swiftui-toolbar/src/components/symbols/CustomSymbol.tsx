"use client";

import { cloneElement, useMemo, type ReactElement, type SVGProps } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { SettingsContext, useSettings } from "../../foundation/settings/settings.js";

type IconProps = SVGProps<SVGSVGElement>;

interface CustomSymbolProps {
  /** An element from the `symbols` setting. */
  icon: ReactElement;
  props: IconProps;
}

/** The app's own icon, with the props that `SystemImage` would give to its `<svg>`. */
export function CustomSymbol({ icon, props }: CustomSymbolProps): ReactElement {
  const settings = useSettings();
  // The icon may be a SystemImage of the same name, which must not find itself again.
  const withoutSymbols = useMemo(() => ({ ...settings, symbols: undefined }), [settings]);
  const own = icon.props as IconProps;
  return (
    <SettingsContext.Provider value={withoutSymbols}>
      {cloneElement(icon as ReactElement<IconProps>, {
        ...props,
        className: classNames(own.className, props.className),
        style: { ...own.style, ...props.style },
      })}
    </SettingsContext.Provider>
  );
}
