import { type ReactElement, useState } from "react";
import {
  FilterToggleButton,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Toggle,
  Toolbar,
  ToolbarItemGroup,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";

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

  function choose(parity: Parity, isChosen: boolean): void {
    setChosen(PARITIES.filter((each) => (each === parity ? isChosen : chosen.includes(each))));
  }

  return (
    <NavigationStack>
      <NavigationTitle>Numbers</NavigationTitle>
      <List variant="plain" aria-label="Numbers">
        {shown.map((number) => (
          <ListRow key={number}>{number}</ListRow>
        ))}
      </List>

      <GalleryLink />
      <Toolbar>
        <ToolbarItemGroup placement="bottomBar">
          <FilterToggleButton
            pressed={isOn}
            onPressedChange={setOn}
            filteredBy={chosen.join(", ") || "Nothing"}
          >
            <List>
              {PARITIES.map((parity) => (
                <Toggle
                  key={parity}
                  variant="plain"
                  pressed={chosen.includes(parity)}
                  onPressedChange={(isChosen) => choose(parity, isChosen)}
                >
                  {parity}
                </Toggle>
              ))}
            </List>
          </FilterToggleButton>
        </ToolbarItemGroup>
        <ToolbarSpacer placement="bottomBar" />
      </Toolbar>
    </NavigationStack>
  );
}
