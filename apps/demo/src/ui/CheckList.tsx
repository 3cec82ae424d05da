import type { ReactElement, ReactNode } from "react";
import { CheckRow } from "./fields.js";
import { List } from "./List.js";

export interface CheckListProps<Option extends string> {
  options: readonly Option[];
  /** Always in the order of `options`. */
  chosen: Option[];
  onChosenChange: (chosen: Option[]) => void;
  /** The text of an option's row, by default the option itself. */
  titleOf?: (option: Option) => string;
  /** An icon or avatar for an option's row. */
  leading?: (option: Option) => ReactNode;
}

/** A card of options, of which any number can be checked. */
export function CheckList<Option extends string>(props: CheckListProps<Option>): ReactElement {
  const { options, chosen, onChosenChange, titleOf, leading } = props;
  return (
    <List variant="grouped">
      {options.map((option) => (
        <CheckRow
          key={option}
          leading={leading?.(option)}
          checked={chosen.includes(option)}
          onCheckedChange={(checked) =>
            onChosenChange(
              options.filter((one) => (one === option ? checked : chosen.includes(one))),
            )
          }
        >
          {titleOf?.(option) ?? option}
        </CheckRow>
      ))}
    </List>
  );
}
