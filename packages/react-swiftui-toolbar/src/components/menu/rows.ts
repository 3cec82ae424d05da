import { isElement } from "../../foundation/dom/elements.js";
import {
  isHiddenByOwner,
  MENU_SOURCE,
  OVERFLOWED,
  pressableIn,
  ROW_GROUP,
} from "../../bars/store/markup.js";
import { nameOf } from "../../foundation/dom/accessible-name.js";
import {
  DATA_FOLD,
  DATA_PICKER,
  DATA_PRIMARY_ACTION,
  DATA_ROWS_STYLE,
  DATA_SEPARATES,
} from "../../foundation/protocol.js";

/** One row of a menu. `source` is the hidden element that it is read from. */
export type Row =
  | { type: "separator"; source: Node }
  | { type: "text"; source: Node }
  | { type: "action" | "link"; source: HTMLElement }
  | { type: "checkbox" | "radio"; source: HTMLElement; checked: boolean }
  | { type: "submenu"; source: HTMLElement; rows: Row[] }
  | { type: "group"; source: HTMLElement; label: string; style: string | null; rows: Row[] };

/** Another library's select, such as MUI's, that is no button. */
const SELECT_TRIGGER = "[role=combobox]:not(input)";

/** The invisible field in which another library's select keeps its value for a form. */
function isFormValue(element: HTMLElement): boolean {
  if (!element.matches("[aria-hidden=true]")) return false;
  return element.matches("input,select") || !!element.querySelector("input,select");
}

function checkedState(control: HTMLElement): boolean | undefined {
  if (control.matches("input[type=checkbox]")) return (control as HTMLInputElement).checked;
  if (control.matches("[role=tab]")) return control.matches("[aria-selected=true]");
  const state = control.getAttribute("aria-checked") ?? control.getAttribute("aria-pressed");
  return state === null ? undefined : state === "true";
}

/** The elements that a menu button's rows are read from. */
export function membersOf(button: HTMLElement): Node[] {
  const next = button.nextElementSibling;
  if (button.getAttribute(DATA_FOLD) !== "item") return [...(next?.childNodes ?? [])];
  // A view in a folded group is still in the bar.
  return [...(button.parentElement?.children ?? [])].filter((sibling) => {
    return sibling.matches(`${OVERFLOWED}:not([${DATA_FOLD}]),[${DATA_SEPARATES}]`);
  });
}

function readMenuButton(button: HTMLElement): Row[] {
  const members = membersOf(button);
  // A picker that has overflowed is a radio group, not a submenu.
  if (button.matches(`[${DATA_PICKER}]${OVERFLOWED}`)) return readNodes(members);
  const rows = readMenu([members]);
  if (button.matches(`[${DATA_PRIMARY_ACTION}]`)) {
    rows.unshift({ type: "action", source: button }, { type: "separator", source: button });
  }
  return [{ type: "submenu", source: button, rows }];
}

function readNode(source: Node): Row[] {
  if (!isElement(source)) {
    return source.nodeType === 3 && nameOf(source) ? [{ type: "text", source }] : [];
  }
  if (isHiddenByOwner(source) || source.style.display === "none") return [];
  if (isFormValue(source)) return [];
  if (source.matches(`[${DATA_SEPARATES}]`)) return [{ type: "separator", source }];
  if (source.matches(`[${DATA_FOLD}]`) || source.nextElementSibling?.matches(MENU_SOURCE)) {
    return readMenuButton(source);
  }
  if (source.matches(ROW_GROUP)) {
    const rows = withoutSpareSeparators(readNodes(source.childNodes));
    const label = source.getAttribute("aria-label") ?? "";
    const style = source.getAttribute(DATA_ROWS_STYLE);
    const edge: Row = { type: "separator", source };
    return rows.length ? [edge, { type: "group", source, label, style, rows }, edge] : [];
  }

  const control = source.matches(SELECT_TRIGGER) ? source : pressableIn(source);
  if (control && control !== source) return readNode(control);
  if (!control) {
    if (source.querySelector(`button,a,${SELECT_TRIGGER}`)) return readNodes(source.childNodes);
    return nameOf(source) ? [{ type: "text", source }] : [];
  }
  const checked = checkedState(source);
  if (checked !== undefined) {
    return [
      { type: source.matches("[role=radio],[role=tab]") ? "radio" : "checkbox", source, checked },
    ];
  }
  return [{ type: source.matches("a[href]") ? "link" : "action", source }];
}

function readNodes(nodes: Iterable<Node>): Row[] {
  return [...nodes].flatMap((node) => {
    // React splits a sentence into text nodes; the first of them represents all.
    const continuesText = node.nodeType === 3 && node.previousSibling?.nodeType === 3;
    return continuesText ? [] : readNode(node);
  });
}

function withoutSpareSeparators(rows: Row[]): Row[] {
  const lastRow = rows.findLastIndex(({ type }) => type !== "separator");
  return rows.filter(({ type }, index) => {
    if (type !== "separator") return true;
    return index > 0 && index < lastRow && rows[index - 1]?.type !== "separator";
  });
}

/** The rows for some elements, with a separator between each two sections. */
export function readMenu(sections: readonly Node[][]): Row[] {
  const rows = sections.flatMap((nodes): Row[] => {
    return nodes[0] ? [{ type: "separator", source: nodes[0] }, ...readNodes(nodes)] : [];
  });
  return withoutSpareSeparators(rows);
}

/** Whether two readings have the same rows. What is inside a row is read as it renders. */
export function isSameMenu(one: readonly Row[], other: readonly Row[]): boolean {
  const isSameRow = (row: Row, index: number): boolean =>
    Object.entries(row).every(([key, value]) => {
      const theirs = other[index]?.[key as keyof Row];
      return Array.isArray(value) && Array.isArray(theirs)
        ? isSameMenu(value as Row[], theirs)
        : value === theirs;
    });
  return one.length === other.length && one.every(isSameRow);
}
