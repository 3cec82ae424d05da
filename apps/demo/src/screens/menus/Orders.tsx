import { type ReactElement, useState } from "react";
import {
  ContentUnavailableView,
  List,
  ListRow,
  NavigationTitle,
  Picker,
  PickerOption,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { Avatar } from "../../ui/index.js";
import type { Order } from "./plants.js";

export function Orders({ orders }: { orders: Order[] }): ReactElement {
  const [status, setStatus] = useState<Order["status"]>("open");
  const shown = orders.filter((order) => order.status === status);

  return (
    <>
      <NavigationTitle>Orders</NavigationTitle>
      {shown.length === 0 ? (
        <ContentUnavailableView
          icon={<SystemImage name="cart" />}
          title="No Orders"
          description="Choose a plant and press Buy."
        />
      ) : (
        <List aria-label="Orders">
          {shown.map(({ plant }, index) => (
            <ListRow
              key={index}
              icon={<Avatar name={plant.name} />}
              subtitle={plant.species}
              badge={plant.price}
            >
              {plant.name}
            </ListRow>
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
