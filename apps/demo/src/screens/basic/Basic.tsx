import { type ReactElement, useState } from "react";
import {
  Button,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Section,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { GalleryRow } from "../../shell/GalleryLink.js";
import { clock, EARLIER_GLASSES } from "./glasses.js";

export default function Basic(): ReactElement {
  const [glasses, setGlasses] = useState(EARLIER_GLASSES);

  return (
    <NavigationStack>
      <NavigationTitle>Water</NavigationTitle>
      <List>
        <Section footer={`${glasses.length * 250} ml so far`}>
          {glasses.map((time, index) => (
            <ListRow key={index} badge={clock.format(time)}>
              Glass {index + 1}
            </ListRow>
          ))}
        </Section>
        <GalleryRow />
      </List>
      <Toolbar>
        <ToolbarItem placement="topBarTrailing">
          <Button
            icon={<SystemImage name="plus" />}
            onClick={() => setGlasses([...glasses, Date.now()])}
          >
            Add Glass
          </Button>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
