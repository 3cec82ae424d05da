import { type ReactElement, useState } from "react";
import {
  Button,
  Divider,
  List,
  ListRow,
  Menu,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  Picker,
  PickerOption,
  Section,
  SystemImage,
  Toolbar,
  ToolbarItem,
  ToolbarTitleMenu,
} from "react-swiftui-toolbar";
import { GalleryRow } from "../../shell/GalleryLink.js";
import { Avatar } from "../../ui/index.js";
import { PromptSheet } from "../../ui/PromptSheet.js";
import { Orders } from "./Orders.js";
import { PlantDetail } from "./PlantDetail.js";
import { PAST_ORDERS, type Plant } from "./plants.js";
import { useWishLists } from "./useWishLists.js";

export default function Menus(): ReactElement {
  const { lists, current, show, duplicate, rename, remove } = useWishLists();
  const [orders, setOrders] = useState(PAST_ORDERS);
  const [isRenaming, setRenaming] = useState(false);

  const destination = (value: Plant | "orders"): ReactElement =>
    value === "orders" ? (
      <Orders orders={orders} />
    ) : (
      <PlantDetail plant={value} orders={orders} onOrdersChange={setOrders} />
    );

  return (
    <NavigationStack destination={destination}>
      <NavigationTitle displayMode="inline">{current.name}</NavigationTitle>
      <List>
        <Section footer="The title switches lists. Each plant, and the cart, has a bar of its own.">
          {current.plants.map((plant) => (
            <NavigationLink key={plant.name} value={plant} asChild>
              <ListRow
                icon={<Avatar name={plant.name} />}
                subtitle={plant.species}
                badge={plant.price}
              >
                {plant.name}
              </ListRow>
            </NavigationLink>
          ))}
        </Section>
      </List>

      <Toolbar>
        <ToolbarTitleMenu>
          <Picker label="Wish Lists" variant="inline" value={current.id} onValueChange={show}>
            {lists.map(({ id, name }) => (
              <PickerOption key={id} value={id}>
                {name}
              </PickerOption>
            ))}
          </Picker>
        </ToolbarTitleMenu>

        <ToolbarItem placement="topBarLeading">
          <NavigationLink
            value="orders"
            icon={<SystemImage name="cart" />}
            badge={orders.filter(({ status }) => status === "open").length}
          >
            Orders
          </NavigationLink>
        </ToolbarItem>

        <ToolbarItem placement="topBarTrailing">
          <Menu label="Options" icon={<SystemImage name="ellipsis" />}>
            <Button icon={<SystemImage name="plus.square.on.square" />} onClick={duplicate}>
              Duplicate
            </Button>
            <Button icon={<SystemImage name="pencil" />} onClick={() => setRenaming(true)}>
              Rename
            </Button>
            <GalleryRow />
            <Divider />
            <Button
              icon={<SystemImage name="trash" />}
              buttonRole="destructive"
              disabled={!remove}
              onClick={remove}
            >
              Delete
            </Button>
          </Menu>
        </ToolbarItem>
      </Toolbar>

      <PromptSheet
        title="Rename List"
        label="Name"
        defaultValue={current.name}
        open={isRenaming}
        onOpenChange={setRenaming}
        onSubmit={rename}
      />
    </NavigationStack>
  );
}
