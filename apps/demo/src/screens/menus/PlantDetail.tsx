import type { ReactElement } from "react";
import {
  Button,
  LabeledContent,
  Link,
  List,
  NavigationTitle,
  Section,
  ShareLink,
  Spacer,
  SystemImage,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
} from "react-swiftui-toolbar";
import type { Order, Plant } from "./plants.js";

const RED = "light-dark(#d70015, #ff6961)";
const GREEN = "#1f8548";

interface PlantDetailProps {
  plant: Plant;
  orders: Order[];
  onOrdersChange: (orders: Order[]) => void;
}

export function PlantDetail({ plant, orders, onOrdersChange }: PlantDetailProps): ReactElement {
  const onOrder = orders.filter((order) => order.plant === plant && order.status === "open");
  const article = new URL(`https://en.wikipedia.org/wiki/${plant.species.replace(" ", "_")}`);

  return (
    <>
      <NavigationTitle>{plant.name}</NavigationTitle>
      <List>
        <Section title="Care">
          <LabeledContent label="Light">{plant.light}</LabeledContent>
          <LabeledContent label="Water">{plant.water}</LabeledContent>
        </Section>
        <Section title="Shop" aria-live="polite">
          <LabeledContent label="Price">{plant.price}</LabeledContent>
          <LabeledContent label="On Order">{onOrder.length}</LabeledContent>
        </Section>
      </List>

      <Toolbar>
        <ToolbarItem placement="principal">
          <div style={{ display: "grid", textAlign: "center", lineHeight: 1.2 }}>
            <strong>{plant.name}</strong>
            <i style={{ fontSize: "0.75em", fontWeight: 400 }}>{plant.species}</i>
          </div>
        </ToolbarItem>

        <ToolbarItem placement="primaryAction">
          <Button
            variant="prominent"
            tint={GREEN}
            onClick={() => onOrdersChange([{ plant, status: "open" }, ...orders])}
          >
            Buy
          </Button>
        </ToolbarItem>

        <ToolbarItemGroup placement="bottomBar">
          <Link href={article.href} target="_blank" icon={<SystemImage name="book" />}>
            Read on Wikipedia
          </Link>
          <ShareLink item={article} />
          <Spacer />
          <Button
            tint={RED}
            disabled={onOrder.length === 0}
            onClick={() => onOrdersChange(orders.filter((order) => !onOrder.includes(order)))}
          >
            Cancel Order
          </Button>
        </ToolbarItemGroup>
      </Toolbar>
    </>
  );
}
