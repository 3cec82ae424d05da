import { isElement, setAttribute } from "../../foundation/dom/elements.js";
import {
  DATA_FOLD,
  DATA_GLASS,
  DATA_ICON,
  DATA_LABEL_STYLE,
  DATA_SEPARATES,
  DATA_STRETCH,
} from "../../foundation/protocol.js";
import { findShowing, focusableIn, pressableIn, ROW_GROUP } from "../store/markup.js";
import type { CapsuleKind, ControlKind } from "../../resolver/control.js";

/** What one child of an item is, as read from its element. */
export interface Traits {
  kind: ControlKind;
  capsule: CapsuleKind;
  /** It takes a share of the free space. */
  stretches: boolean;
  /** Its natural width, once it has been measured. */
  width?: number;
}

/** Somebody else's popup is anchored to its trigger, which a row of More could not replace. */
const FOREIGN_TRIGGER =
  ":is([aria-haspopup]:not([aria-haspopup=dialog],[aria-haspopup=false]),[aria-expanded],[role=combobox],[popovertarget]):not(.tb-menu-button)";

function isLoneImage(element: Element): boolean {
  return !element.textContent?.trim() && !!element.querySelector("svg,img,canvas");
}

/** Marks one of the library's controls as showing its icon alone, if it should. */
function applyLabelStyle(control: HTMLElement, prefersTitles?: boolean): void {
  const content = control.firstElementChild ?? control;
  // Most controls of a long bar are plain text.
  if (!content.firstElementChild) return setAttribute(control, DATA_ICON, false);
  const icon = content.querySelector<HTMLElement>(".tb-icon");
  const style =
    control.getAttribute(DATA_LABEL_STYLE) ?? icon?.getAttribute(DATA_LABEL_STYLE) ?? "automatic";
  const wantsIcon = style === "iconOnly" || (style === "automatic" && !prefersTitles);
  // An icon that renders nothing, as an unknown symbol does, leaves the title to show.
  const isIcon = icon ? icon.hasChildNodes() && wantsIcon : false;
  setAttribute(control, DATA_ICON, isIcon || isLoneImage(content));
}

function isIconControl(control: HTMLElement): boolean {
  return control.matches(".tb-control") ? control.hasAttribute(DATA_ICON) : isLoneImage(control);
}

export function readTraits(node: Node, prefersTitles?: boolean): Traits {
  if (!isElement(node)) return { kind: "view", capsule: "none", stretches: false };
  const separates = node.getAttribute(DATA_SEPARATES);
  if (separates === "rule") return { kind: "divider", capsule: "icon", stretches: false };
  if (separates) {
    return { kind: "spacer", capsule: "none", stretches: separates === "flexible", width: 0 };
  }

  const isOwn = node.classList.contains("tb-control");
  for (const control of isOwn ? [node] : findShowing(node, ".tb-control")) {
    applyLabelStyle(control, prefersTitles);
  }

  const holdsSpacer = !isOwn && !node.matches(ROW_GROUP) && !!node.querySelector(".tb-spacer");
  const stretches = holdsSpacer || node.hasAttribute(DATA_STRETCH);
  const control = stretches ? undefined : pressableIn(node);
  const traits = (kind: ControlKind, capsule: CapsuleKind): Traits => {
    const named = node.getAttribute(DATA_GLASS) ?? control?.getAttribute(DATA_GLASS);
    return { kind, capsule: (named as CapsuleKind | undefined) ?? capsule, stretches };
  };

  if (control) {
    const kind = control.matches(FOREIGN_TRIGGER) ? "view" : "control";
    return traits(
      node.hasAttribute(DATA_FOLD) ? "fold" : kind,
      isIconControl(control) ? "icon" : "text",
    );
  }
  const focusable = focusableIn(node);
  // A group with a field in it cannot become rows.
  const isRows =
    node.matches(ROW_GROUP) &&
    focusable.every((each) => pressableIn(each) && !each.matches(FOREIGN_TRIGGER));
  return traits(isRows ? "control" : "view", focusable.length && !holdsSpacer ? "own" : "none");
}
