"use client";

import { useContext, useState } from "react";
import { isElement } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { locateControls, type ControlLocation } from "../engine/control-locations.js";
import { FrontScreensContext, ScreenContext } from "../store/contexts.js";
import { MENU_SOURCE, PRESSABLE } from "../store/markup.js";
import { nameOf } from "../../foundation/dom/accessible-name.js";
import { DATA_ROWS } from "../../foundation/protocol.js";
import { explainRule } from "../../resolver/explain.js";
import type { ItemLocation, Placement, Rule } from "../../resolver/types.js";

/** Where one control is now, and why. */
export interface ControlLayout {
  /** Unique within the list, for React's `key`. */
  key: string;
  /** Its accessible name. */
  label: string;
  /** What its item declares. */
  placement: Placement;
  location: ItemLocation;
  rule: Rule;
  /** The rule as an English sentence. */
  explanation: string;
}

function labelsOf({ item, node }: ControlLocation): string[] {
  if (!isElement(node)) return [(node as Text).wholeText.trim()];
  if (node.matches(`[${DATA_ROWS}]:not([role=radiogroup])`)) {
    const controls = [...node.querySelectorAll(PRESSABLE)];
    return controls.filter((control) => !control.closest(MENU_SOURCE)).map(nameOf);
  }
  return [nameOf(node) || (item.label ?? item.id ?? "")];
}

function describe(located: ControlLocation[]): ControlLayout[] {
  const controls = located.flatMap((control) => {
    const { item, location, rule } = control;
    const placement = item.placement ?? "automatic";
    const explanation = explainRule(rule, placement);
    return labelsOf(control).map((label) => ({ label, placement, location, rule, explanation }));
  });
  return controls.map((control, index) => ({ key: `${index} ${control.label}`, ...control }));
}

/**
 * Where each control of the screen is, and the rule that put it there. Under a `ToolbarProvider`
 * but outside any screen, it reports on the frontmost screen beneath that provider.
 */
export function useToolbarLayout(): ControlLayout[] {
  const store = useContext(ScreenContext);
  const screens = useContext(FrontScreensContext);
  const [controls, setControls] = useState<ControlLayout[]>([]);

  useLayoutEffect(() => {
    let reported = "";
    const report = (): void => {
      const screen = store ?? screens?.frontmost();
      const next = screen ? describe(locateControls(screen)) : [];
      const text = JSON.stringify(next);
      if (text !== reported) setControls(next);
      reported = text;
    };
    report();
    return (store?.laidOut ?? screens)?.subscribe(report);
  }, [store, screens]);

  return controls;
}
