import { type ReactElement, useSyncExternalStore } from "react";
import {
  Button,
  ContextMenu,
  Inspector,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  SafeAreaBar,
  Sheet,
  Toolbar,
} from "react-swiftui-toolbar";
import { WalkItem } from "./Items";
import { contextMenuNames, edgeControlName, inspectorOf, model, screenState } from "./model";

const CLEAR_OF_CORNERS = { margin: 20 };

function Action({ name }: { name: string }): ReactElement {
  return <Button onClick={() => model.presses.push(name)}>{name}</Button>;
}

function Contents({ name }: { name: string }): ReactElement {
  const { items, edges } = useSyncExternalStore(model.subscribe, () => screenState(name));
  const menu = contextMenuNames(name).map((action) => <Action key={action} name={action} />);
  return (
    <>
      <NavigationTitle>{name}</NavigationTitle>
      <Toolbar>
        {items.map((item) => (
          <WalkItem key={item.id} item={item} />
        ))}
      </Toolbar>
      {edges.map((edge) => (
        <SafeAreaBar key={edge} edge={edge}>
          <Action name={edgeControlName(name, edge)} />
        </SafeAreaBar>
      ))}
      <ContextMenu menu={menu}>
        <button data-row={name} style={CLEAR_OF_CORNERS}>
          Row
        </button>
      </ContextMenu>
    </>
  );
}

function Sheets({ tab, level }: { tab: string; level: number }): ReactElement {
  const { sheets } = useSyncExternalStore(model.subscribe, () => model.get().tabs[tab]);
  return (
    <Sheet
      item={sheets[level]}
      size={sheets[level]?.size}
      onItemChange={() => model.setTab(tab, { sheets: sheets.slice(0, level) })}
    >
      {({ name }) => (
        <>
          <Contents name={name} />
          <Sheets tab={tab} level={level + 1} />
        </>
      )}
    </Sheet>
  );
}

function StackScreen({ tab, name }: { tab: string; name: string }): ReactElement {
  const { path } = useSyncExternalStore(model.subscribe, () => model.get().tabs[tab]);
  const { hasInspector } = useSyncExternalStore(model.subscribe, () => screenState(name));
  const sheets = name === (path.at(-1) ?? tab) && <Sheets tab={tab} level={0} />;
  return (
    <>
      <NavigationLink value={`${name} +`} transition="zoom" data-zooms="">
        Zoom
      </NavigationLink>
      <Contents name={name} />
      <Inspector
        open={hasInspector}
        onOpenChange={(hasInspector) => model.setScreen(name, { hasInspector })}
      >
        <Contents name={inspectorOf(name)} />
        {sheets}
      </Inspector>
      {!hasInspector && sheets}
    </>
  );
}

export function Stack({ tab, ...settings }: { tab: string }): ReactElement {
  const { path } = useSyncExternalStore(model.subscribe, () => model.get().tabs[tab]);
  return (
    <NavigationStack
      {...settings}
      path={path}
      onPathChange={(path) => model.setTab(tab, { path })}
      destination={(name) => <StackScreen tab={tab} name={name} />}
    >
      <StackScreen tab={tab} name={tab} />
    </NavigationStack>
  );
}
