import { type ReactElement, useState } from "react";
import {
  NavigationTitle,
  Picker,
  PickerOption,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { Avatar, EmptyState, List, Row } from "../../ui/index.js";
import type { Order } from "./plants.js";

export function Orders({ orders }: { orders: Order[] }): ReactElement {
  const [status, setStatus] = useState<Order["status"]>("open");
  const shown = orders.filter((order) => order.status === status);

  return (
    <>
      <NavigationTitle>Orders</NavigationTitle>
      {shown.length === 0 ? (
        <EmptyState icon={<SystemImage name="cart" />} title="No Orders">
          Choose a plant and press Buy.
        </EmptyState>
      ) : (
        <List variant="grouped" aria-label="Orders">
          {shown.map(({ plant }, index) => (
            <Row
              key={index}
              leading={<Avatar name={plant.name} />}
              subtitle={plant.species}
              trailing={plant.price}
            >
              {plant.name}
            </Row>
          ))}
        </List>
      )}

      <Toolbar>
        <ToolbarItem placement="principal">
          <Picker label="Status" variant="segmented" value={status} onValueChange={setStatus}>
            <PickerOption value="open">Open</PickerOption>
            <PickerOption value="delivered">Delivered</PickerOption>
          </Picker>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
