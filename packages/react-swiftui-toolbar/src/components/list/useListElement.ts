import { useContext, type CSSProperties } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { DATA_VARIANT, protocolProps } from "../../foundation/protocol.js";
import { usePlatform, useSettings, withTint } from "../../foundation/settings/settings.js";
import { ScreenContext } from "../../bars/store/contexts.js";

export type ListVariant = "insetGrouped" | "plain" | "sidebar";

/** The props that give an element a list's look. Outside any screen it brings its own theme. */
export function useListElement(
  variant: ListVariant,
  className: string | undefined,
  style: CSSProperties | undefined,
): object {
  const isRoot = !useContext(ScreenContext);
  const { colorScheme, dir, tint } = useSettings();
  const platform = usePlatform();
  return {
    ...protocolProps({ [DATA_VARIANT]: variant }),
    ...(isRoot && { "data-platform": platform, "data-scheme": colorScheme, dir }),
    className: classNames("tb-list", isRoot && "tb-root", className),
    style: isRoot ? withTint(tint, style) : style,
  };
}
