"use client";

import type { KeyboardEvent, ReactElement } from "react";
import { DATA_TAKES_ESCAPE, protocolProps } from "../../foundation/protocol.js";
import { Picker } from "../controls/picker/Picker.js";
import { PickerOption } from "../controls/picker/PickerOption.js";
import { SEARCH_LABELS } from "../../foundation/settings/labels/search.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import type { SearchOption } from "./types.js";

interface ScopesProps {
  options: SearchOption[];
  scope: string | undefined;
  onScopeChange: (scope: string) => void;
  /** Whether the field is in the bottom bar. They are placed next to it, for the thumb and for Tab. */
  isLow: boolean;
  onKeyDown: (event: KeyboardEvent) => void;
}

const ID = "search-scopes";

export function Scopes(props: ScopesProps): ReactElement {
  const { options, scope, onScopeChange, isLow, onKeyDown } = props;
  const labels = useLabels(SEARCH_LABELS);
  const placement = isLow ? "bottomOrnament" : "accessoryBar";
  return (
    <ItemHost data={{ id: ID, accessoryBarId: ID, placement, customizationBehavior: "disabled" }}>
      <Picker
        variant="segmented"
        {...protocolProps({ [DATA_TAKES_ESCAPE]: "" })}
        label={labels.searchScope}
        value={scope}
        onValueChange={onScopeChange}
        onKeyDown={onKeyDown}
      >
        {options.map(({ value, label = value, icon }) => (
          <PickerOption key={value} value={value} icon={icon}>
            {label}
          </PickerOption>
        ))}
      </Picker>
    </ItemHost>
  );
}
