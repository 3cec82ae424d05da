"use client";

import type { ReactElement } from "react";
import { Button } from "../../controls/Button.js";
import { Menu } from "../../controls/Menu.js";
import { Glyph } from "../../../foundation/dom/glyphs.js";
import { DATA_ITEM } from "../../../foundation/protocol.js";
import { CUSTOMIZATION_PANEL_LABELS } from "../../../foundation/settings/labels/customization.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { Group } from "./Group.js";
import { ItemLabel } from "./ItemLabel.js";
import { movableIds, spacerName, type PanelSection } from "./sections.js";
import type { Editing } from "./useEditing.js";
import { fillIn } from "../../../foundation/settings/labels/fill-in.js";

const PLUS = <Glyph path="M7 12h10M12 7v10" />;
const SPACER_SIZES = ["fixed", "flexible"] as const;

interface AvailableListProps {
  sections: PanelSection[];
  editing: Editing;
}

/** What can be added: the items that are out of the bars, and any number of spacers. */
export function AvailableList({ sections, editing }: AvailableListProps): ReactElement | null {
  const labels = useLabels(CUSTOMIZATION_PANEL_LABELS);
  const buttonProps = (key: string, name: string): object => ({
    className: "tb-custom-sign tb-custom-add",
    icon: PLUS,
    "aria-label": fillIn(labels.addItem, { name }),
    [DATA_ITEM]: key,
  });

  const items = sections.flatMap((section) =>
    section.hidden
      .filter(({ spacer }) => !spacer)
      .map((item) => (
        <li key={item.key} className="tb-custom-row">
          <Button
            {...buttonProps(item.key, item.name)}
            onClick={() => editing.add(section, item)}
          />
          <ItemLabel item={item} />
        </li>
      )),
  );

  const targets = sections.filter((section) => movableIds(section).length);
  const [first] = targets;
  const spacers = SPACER_SIZES.flatMap((size) => {
    if (!first) return [];
    const name = spacerName(size, labels);
    return (
      <li key={size} className="tb-custom-row">
        {targets.length > 1 ? (
          <Menu {...buttonProps(size, name)}>
            {targets.map((section) => (
              <Button key={section.key} onClick={() => editing.addSpacer(section, size)}>
                {section.title}
              </Button>
            ))}
          </Menu>
        ) : (
          <Button {...buttonProps(size, name)} onClick={() => editing.addSpacer(first, size)} />
        )}
        <ItemLabel item={{ name, spacer: size }} />
      </li>
    );
  });

  if (!items.length && !spacers.length) return null;
  return (
    <Group title={labels.sectionAvailable}>
      {(listProps) => <ul {...listProps}>{[...items, ...spacers]}</ul>}
    </Group>
  );
}
