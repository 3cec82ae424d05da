"use client";

import { forwardRef, useContext, type ComponentPropsWithoutRef } from "react";
import { CHECKMARK, Glyph, XMARK } from "../../foundation/dom/glyphs.js";
import { DATA_GLASS, DATA_ROLE, DATA_VARIANT, protocolProps } from "../../foundation/protocol.js";
import { BUTTON_LABELS } from "../../foundation/settings/labels/controls.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import { Control } from "./Control.js";
import type { ControlProps } from "./types.js";

export type ButtonRole = "destructive" | "cancel" | "confirm" | "close";

export interface ButtonProps extends ControlProps, ComponentPropsWithoutRef<"button"> {
  /** What it does. With no children, `cancel`, `confirm` and `close` bring their own icon and name. */
  buttonRole?: ButtonRole;
  /**
   * `prominent` fills it with the tint, as `automatic` does for a confirmation. `plain` has no glass.
   * `glass` gives a button in a page the capsule that it would have in a bar.
   * @default "automatic"
   */
  variant?: "automatic" | "prominent" | "plain" | "glass";
  /** Renders the child element, with this look and behaviour, in place of a `<button>`. */
  asChild?: boolean;
}

const ROLE_DEFAULTS = {
  cancel: { word: "cancel", path: XMARK },
  close: { word: "close", path: XMARK },
  confirm: { word: "done", path: CHECKMARK },
} as const;

/** An action: a capsule in a bar, a row in a menu, an action in a dialog, a button in a page. */
export const Button = /* @__PURE__ */ forwardRef<HTMLButtonElement, ButtonProps>(function Button(
  { buttonRole, variant = "automatic", icon, children, ...rest },
  ref,
) {
  const { surface, placement } = useContext(ScopeContext);
  const labels = useLabels(BUTTON_LABELS);
  if (process.env.NODE_ENV !== "production" && variant === "glass")
    expectStyles("glass", '<Button variant="glass">');
  const placed = surface === "bar" ? placement : undefined;
  const role = buttonRole ?? (placed === "destructiveAction" ? "destructive" : undefined);
  const confirms = role === "confirm" || placed === "confirmationAction";
  const look = variant === "automatic" && confirms ? "prominent" : variant;
  const hasOwnCapsule = look === "prominent" || role === "close" || role === "confirm";
  const defaults = children == null && role && role !== "destructive" ? ROLE_DEFAULTS[role] : null;

  return (
    <AsItem>
      <Control
        {...protocolProps({
          [DATA_ROLE]: role,
          [DATA_VARIANT]: look,
          [DATA_GLASS]: look === "plain" ? "none" : hasOwnCapsule ? "own" : undefined,
        })}

        {...rest}
        ref={ref}
        icon={icon ?? (defaults && <Glyph path={defaults.path} />)}
      >
        {defaults ? labels[defaults.word] : children}
      </Control>
    </AsItem>
  );
});
