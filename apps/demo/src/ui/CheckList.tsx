import type { ReactElement, ReactNode } from "react";
import { CheckRow } from "./fields.js";
import { List } from "./List.js";

export interface CheckListProps<Option extends string> {
  options: readonly Option[];
  /** Always in the order of `options`. */
  chosen: Option[];
  onChosenChange: (chosen: Option[]) => void;
  /** An icon or avatar for an option's row. */
  leading?: (option: Option) => ReactNode;
}

/** A card of options, of which any number can be checked. */
export function CheckList<Option extends string>(props: CheckListProps<Option>): ReactElement {
  const { options, chosen, onChosenChange, leading } = props;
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
          {option}
        </CheckRow>
      ))}
    </List>
  );
}
