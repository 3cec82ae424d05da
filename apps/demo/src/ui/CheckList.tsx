import type { ReactElement, ReactNode } from "react";
import { List, type ListProps, Toggle } from "react-swiftui-toolbar";

export interface CheckListProps<Option extends string> extends Pick<
  ListProps,
  "variant" | "aria-label"
> {
  options: readonly Option[];
  /** Always in the order of `options`. */
  chosen: Option[];
  onChosenChange: (chosen: Option[]) => void;
  /** The text of an option's row, by default the option itself. */
  titleOf?: (option: Option) => string;
  /** An icon or avatar for an option's row. */
  iconOf?: (option: Option) => ReactNode;
}

/** A list of options, of which any number can be checked. */
export function CheckList<Option extends string>(props: CheckListProps<Option>): ReactElement {
  const { options, chosen, onChosenChange, titleOf, iconOf, ...list } = props;
  return (
    <List {...list}>
      {options.map((option) => (
        <Toggle
          key={option}
          variant="plain"
          icon={iconOf?.(option)}
          pressed={chosen.includes(option)}
          onPressedChange={(checked) =>
            onChosenChange(
              options.filter((one) => (one === option ? checked : chosen.includes(one))),
            )
          }
        >
          {titleOf?.(option) ?? option}
        </Toggle>
      ))}
    </List>
  );
}
