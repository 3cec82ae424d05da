import type { ReactElement } from "react";
import { List, SelectRow, SwitchRow } from "../../ui/index.js";

export interface Options {
  overflow: "automatic" | "single" | "never";
  starLeavesFirst: boolean;
  folds: boolean;
  restylesMore: boolean;
}

export const DEFAULT_OPTIONS: Options = {
  overflow: "automatic",
  starLeavesFirst: false,
  folds: false,
  restylesMore: false,
};

interface OverflowOptionsProps {
  options: Options;
  onChange: (options: Options) => void;
}

export function OverflowOptions({ options, onChange }: OverflowOptionsProps): ReactElement {
  const set = (change: Partial<Options>): void => onChange({ ...options, ...change });

  return (
    <List variant="grouped" footer="What does not fit moves to More, the lowest priority first.">
      <SelectRow
        label="Overflow"
        options={{ automatic: "Automatic", single: "Single", never: "Never" }}
        value={options.overflow}
        onValueChange={(overflow) => set({ overflow })}
      />
      <SwitchRow
        checked={options.starLeavesFirst}
        onCheckedChange={(starLeavesFirst) => set({ starLeavesFirst })}
      >
        Low Priority for the Star
      </SwitchRow>
      <SwitchRow checked={options.folds} onCheckedChange={(folds) => set({ folds })}>
        Fold the Group
      </SwitchRow>
      <SwitchRow
        checked={options.restylesMore}
        onCheckedChange={(restylesMore) => set({ restylesMore })}
      >
        Custom More Button
      </SwitchRow>
    </List>
  );
}
