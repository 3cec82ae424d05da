"use client";

import * as Radix from "@radix-ui/react-dropdown-menu";
import { createContext, useContext, type MouseEvent, type ReactElement } from "react";
import { opensElsewhere } from "../../foundation/dom/link-click.js";
import { CHECKMARK, CHEVRON_FORWARD, Glyph } from "../../foundation/dom/glyphs.js";
import { usePlatform, useSettings, withTint } from "../../foundation/settings/settings.js";
import { isDisabled } from "../../bars/store/markup.js";
import { nameOf } from "../../foundation/dom/accessible-name.js";
import { DATA_ROLE, DATA_SHORTCUT } from "../../foundation/protocol.js";
import { keepInside } from "../../foundation/layer/collisions.js";
import { MENU_WIDTH } from "./placement.js";
import { RowLabel } from "./RowLabel.js";
import type { Row } from "./rows.js";
import { shortcutNotation } from "../../foundation/shortcuts/notation.js";

interface OpenMenu {
  /** Closes the menu and presses the control that a row is read from. */
  choose: (control: HTMLElement) => void;
  layer: HTMLElement;
  /** What a menu stays inside: its layer and the safe area. */
  boundaries: HTMLElement[];
}

export const OpenMenuContext = /* @__PURE__ */ createContext<OpenMenu | null>(null);

/** In less width a submenu does not fit beside its menu, and lies over it. */
const SIDE_BY_SIDE_WIDTH = 780;
const OVERLAID = { sideOffset: 28 - MENU_WIDTH, alignOffset: 42 };
const BESIDE = { sideOffset: 4, alignOffset: -10 };

const sourceKeys = /* @__PURE__ */ new WeakMap<Node, number>();
let lastKey = 0;

function keyOf({ type, source }: Row, index: number): string {
  if (type === "separator") return `separator ${index}`;
  if (!sourceKeys.has(source)) sourceKeys.set(source, ++lastKey);
  return `${type} ${sourceKeys.get(source)}`;
}

interface RowContentProps {
  source: HTMLElement;
  isChecked?: boolean;
  hasSubmenu?: boolean;
}

function RowContent({ source, isChecked, hasSubmenu }: RowContentProps): ReactElement {
  const { labels } = useSettings();
  const shortcut = source.getAttribute(DATA_SHORTCUT);
  const badge = source.querySelector(".tb-badge")?.textContent;
  return (
    <>
      {isChecked && (
        <span className="tb-row-check">
          <Glyph path={CHECKMARK} />
        </span>
      )}
      <RowLabel source={source} />
      <span className="tb-row-end" aria-hidden>
        {badge && <span className="tb-badge">{badge}</span>}
        {shortcut && <kbd dir="ltr">{shortcutNotation(shortcut, labels)}</kbd>}
        {hasSubmenu && <Glyph path={CHEVRON_FORWARD} mirrors />}
      </span>
    </>
  );
}

type RowProps = Pick<
  Radix.DropdownMenuItemProps,
  "className" | "style" | "disabled" | "textValue" | "onPointerMove" | "onPointerLeave"
>;

const hovered = /* @__PURE__ */ new WeakSet<Element>();

/** Rows grow past a mouse that rests on the button. Radix would take the focus from each it leaves. */
const IGNORE_RESTING_MOUSE: RowProps = {
  onPointerMove: ({ currentTarget }) => void hovered.add(currentTarget),
  onPointerLeave: (event) => hovered.delete(event.currentTarget) || event.preventDefault(),
};

function rowProps(source: HTMLElement): RowProps {
  const carried = ["aria-label", "aria-description", "aria-keyshortcuts", DATA_ROLE];
  const tint = source.style.getPropertyValue("--toolbar-tint");
  return {
    ...Object.fromEntries(carried.map((name) => [name, source.getAttribute(name) ?? undefined])),
    className: tint ? "tb-row tb-tinted" : "tb-row",
    style: withTint(tint),
    disabled: isDisabled(source),
    textValue: nameOf(source),
    ...IGNORE_RESTING_MOUSE,
  };
}

function MenuRow({ row }: { row: Row }): ReactElement {
  const menu = useContext(OpenMenuContext);
  const platform = usePlatform();
  if (row.type === "separator") return <Radix.Separator className="tb-menu-separator" />;
  if (row.type === "text") {
    return (
      <Radix.Item className="tb-row" disabled {...IGNORE_RESTING_MOUSE}>
        <RowLabel source={row.source} />
      </Radix.Item>
    );
  }
  if (row.type === "group") {
    const isCompact = row.style === "compact";
    return (
      <Radix.Group
        aria-label={row.label || undefined}
        className={isCompact ? "tb-menu-compact" : undefined}
      >
        {row.label && !isCompact && row.style !== "untitled" && (
          <Radix.Label className="tb-menu-title" aria-hidden>
            {row.label}
          </Radix.Label>
        )}
        <MenuRows rows={row.rows} />
      </Radix.Group>
    );
  }

  const { source } = row;
  if (row.type === "submenu") {
    const isNarrow = menu?.boundaries.some(({ clientWidth }) => clientWidth < SIDE_BY_SIDE_WIDTH);
    return (
      <Radix.Sub>
        <Radix.SubTrigger {...rowProps(source)}>
          <RowContent source={source} hasSubmenu />
        </Radix.SubTrigger>
        <Radix.Portal container={menu?.layer}>
          <Radix.SubContent
            className="tb-menu"
            data-platform={platform}
            {...keepInside(menu?.boundaries)}
            {...(isNarrow ? OVERLAID : BESIDE)}
          >
            <div className="tb-menu-rows">
              <MenuRows rows={row.rows} />
            </div>
          </Radix.SubContent>
        </Radix.Portal>
      </Radix.Sub>
    );
  }

  const onClick = (event: MouseEvent): void => {
    if (row.type === "link" && opensElsewhere(event)) return;
    event.preventDefault();
    if (!isDisabled(source)) menu?.choose(source);
  };
  const checked = "checked" in row ? row.checked : undefined;
  const content = <RowContent source={source} isChecked={checked} />;
  const { href, target, rel } = source as HTMLAnchorElement;
  return (
    <Radix.Item
      {...rowProps(source)}
      role={checked === undefined ? "menuitem" : `menuitem${row.type}`}
      aria-checked={checked}
      asChild={row.type === "link"}
      onClick={onClick}
    >
      {row.type === "link" ? (
        <a
          href={isDisabled(source) ? undefined : href}
          target={target || undefined}
          rel={rel || undefined}
        >
          {content}
        </a>
      ) : (
        content
      )}
    </Radix.Item>
  );
}

export function MenuRows({ rows }: { rows: Row[] }): ReactElement {
  return (
    <>
      {rows.map((row, index) => (
        <MenuRow key={keyOf(row, index)} row={row} />
      ))}
    </>
  );
}
