import type { ReactElement } from "react";
import {
  Button,
  Link,
  NavigationTitle,
  ShareLink,
  Spacer,
  SystemImage,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
} from "react-swiftui-toolbar";
import { List, Row } from "../../ui/index.js";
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
      <List variant="grouped" header="Care">
        <Row trailing={plant.light}>Light</Row>
        <Row trailing={plant.water}>Water</Row>
      </List>
      <List variant="grouped" header="Shop" aria-live="polite">
        <Row trailing={plant.price}>Price</Row>
        <Row trailing={String(onOrder.length)}>On Order</Row>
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
