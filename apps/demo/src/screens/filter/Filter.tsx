import { type ReactElement, useState } from "react";
import {
  FilterToggleButton,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItemGroup,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { CheckList } from "../../ui/index.js";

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
            <CheckList options={PARITIES} chosen={chosen} onChosenChange={setChosen} />
          </FilterToggleButton>
        </ToolbarItemGroup>
        <ToolbarSpacer placement="bottomBar" />
      </Toolbar>
    </NavigationStack>
  );
}
