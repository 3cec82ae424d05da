import { type ReactElement, useState } from "react";
import {
  FilterToggleButton,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItemGroup,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { CheckList, List, Row } from "../../ui/index.js";

const NUMBERS = [1, 2, 3, 4, 5, 6];
const PARITIES = ["Even", "Odd"] as const;
type Parity = (typeof PARITIES)[number];

export default function Filter(): ReactElement {
  const [isOn, setOn] = useState(false);
  const [chosen, setChosen] = useState<Parity[]>(["Even"]);
  const shown =
    isOn && chosen.length > 0
      ? NUMBERS.filter((number) => chosen.includes(number % 2 ? "Odd" : "Even"))
      : NUMBERS;

  return (
    <NavigationStack>
      <NavigationTitle>Numbers</NavigationTitle>
      <List aria-label="Numbers">
        {shown.map((number) => (
          <Row key={number}>{number}</Row>
        ))}
      </List>

      <Toolbar>
        <ToolbarItemGroup placement="bottomBar">
          <FilterToggleButton
            pressed={isOn}
            onPressedChange={setOn}
            filteredBy={chosen.join(", ") || "Nothing"}
          >
            <CheckList options={PARITIES} chosen={chosen} onChosenChange={setChosen} />
          </FilterToggleButton>
        </ToolbarItemGroup>
        <ToolbarSpacer placement="bottomBar" />
      </Toolbar>
    </NavigationStack>
  );
}
