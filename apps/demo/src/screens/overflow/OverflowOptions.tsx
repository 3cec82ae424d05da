import type { ReactElement } from "react";
import { LabeledContent, Section, Toggle } from "react-swiftui-toolbar";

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
    <Section footer="What does not fit moves to More, the lowest priority first.">
      <LabeledContent label="Overflow">
        <select
          value={options.overflow}
          onChange={({ target }) => set({ overflow: target.value as Options["overflow"] })}
        >
          <option value="automatic">Automatic</option>
          <option value="single">Single</option>
          <option value="never">Never</option>
        </select>
      </LabeledContent>
      <Toggle
        pressed={options.starLeavesFirst}
        onPressedChange={(starLeavesFirst) => set({ starLeavesFirst })}
      >
        Low Priority for the Star
      </Toggle>
      <Toggle pressed={options.folds} onPressedChange={(folds) => set({ folds })}>
        Fold the Group
      </Toggle>
      <Toggle
        pressed={options.restylesMore}
        onPressedChange={(restylesMore) => set({ restylesMore })}
      >
        Custom More Button
      </Toggle>
    </Section>
  );
}
