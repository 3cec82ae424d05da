import { type ReactElement, useState, useSyncExternalStore } from "react";
import { NavigationStack, NavigationTitle, Sheet, Toolbar } from "react-swiftui-toolbar";
import { WalkItem } from "../walk/Items";
import { model } from "../walk/model";
import { walk } from "../walk/walk";

Object.assign(window, { walk });

function Contents({ name }: { name: string }): ReactElement {
  const { items } = useSyncExternalStore(model.subscribe, model.get);
  return (
    <>
      <NavigationTitle>{name}</NavigationTitle>
      <Toolbar>
        {items[name]?.map((item) => (
          <WalkItem key={item.id} item={item} />
        ))}
      </Toolbar>
    </>
  );
}

function Sheets({ level }: { level: number }): ReactElement {
  const { sheets } = useSyncExternalStore(model.subscribe, model.get);
  return (
    <Sheet item={sheets[level]} onItemChange={() => model.set({ sheets: sheets.slice(0, level) })}>
      {(name) => (
        <>
          <Contents name={name} />
          <Sheets level={level + 1} />
        </>
      )}
    </Sheet>
  );
}

export default function Walk(): ReactElement {
  const { width, platform, path } = useSyncExternalStore(model.subscribe, model.get);
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  return (
    <div ref={setFrame} style={{ width, height: 640 }}>
      <NavigationStack
        platform={platform}
        portalContainer={frame}
        path={path}
        onPathChange={(path) => model.set({ path })}
        destination={(name) => (
          <>
            <Contents name={name} />
            {name === path.at(-1) && <Sheets level={0} />}
          </>
        )}
      >
        <Contents name="Root" />
        {path.length === 0 && <Sheets level={0} />}
      </NavigationStack>
    </div>
  );
}
