import { useContext, type CSSProperties, type RefObject } from "react";
import { setAttribute } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { classNames } from "../../foundation/dom/props.js";
import { refCounted } from "../../foundation/layer/ref-counted.js";
import { DATA_VARIANT, protocolProps } from "../../foundation/protocol.js";
import { usePlatform, useSettings, withTint } from "../../foundation/settings/settings.js";
import { ScreenContext } from "../../bars/store/contexts.js";

export type ListVariant = "insetGrouped" | "plain" | "sidebar";

/** Gives a screen the grey background of grouped lists, while it has any. */
const markGrouped = /* @__PURE__ */ refCounted((screen: Element) => {
  setAttribute(screen, "data-grouped", true);
  return () => setAttribute(screen, "data-grouped", false);
});

/** The props that give an element a list's look. Outside any screen it brings its own theme. */
export function useListElement(
  ref: RefObject<HTMLElement | null>,
  variant: ListVariant,
  className: string | undefined,
  style: CSSProperties | undefined,
): object {
  const isRoot = !useContext(ScreenContext);
  const { colorScheme, dir, tint } = useSettings();
  const platform = usePlatform();
  useLayoutEffect(() => {
    const screen = ref.current?.closest(".tb-screen");
    if (screen && variant === "insetGrouped") return markGrouped(screen);
  }, [ref, variant]);
  return {
    ...protocolProps({ [DATA_VARIANT]: variant }),
    ...(isRoot && { "data-platform": platform, "data-scheme": colorScheme, dir }),
    className: classNames("tb-list", isRoot && "tb-root", className),
    style: isRoot ? withTint(tint, style) : style,
  };
}
