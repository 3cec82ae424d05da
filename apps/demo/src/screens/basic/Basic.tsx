import { type ReactElement, useState } from "react";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { List, Row } from "../../ui/index.js";
import { clock, EARLIER_GLASSES } from "./glasses.js";

export default function Basic(): ReactElement {
  const [glasses, setGlasses] = useState(EARLIER_GLASSES);

  return (
    <NavigationStack>
      <NavigationTitle>Water</NavigationTitle>
      <List variant="grouped" footer={`${glasses.length * 250} ml so far`}>
        {glasses.map((time, index) => (
          <Row key={index} trailing={clock.format(time)}>
            Glass {index + 1}
          </Row>
        ))}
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
