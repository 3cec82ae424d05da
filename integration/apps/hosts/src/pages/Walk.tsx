import { type ReactElement, useState, useSyncExternalStore } from "react";
import { SystemImage, Tab, TabView } from "react-swiftui-toolbar";
import { model, TABS } from "../walk/model";
import { Stack } from "../walk/Screens";
import { walk } from "../walk/walk";

Object.assign(window, { walk });

export default function Walk(): ReactElement {
  const { width, platform, tab, tabCount } = useSyncExternalStore(model.subscribe, model.get);
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const settings = { platform, portalContainer: frame };
  return (
    <div ref={setFrame} style={{ width, height: 640 }}>
      {tabCount === 0 ? (
        <Stack tab={tab} {...settings} />
      ) : (
        <TabView
          {...settings}
          variant={width > 900 ? "sidebarAdaptable" : "automatic"}
          value={tab}
          onValueChange={(tab) => model.set({ tab })}
        >
          {TABS.slice(0, tabCount).map((name) => (
            <Tab key={name} value={name} label={name} icon={<SystemImage name="star" />}>
              <Stack tab={name} />
            </Tab>
          ))}
        </TabView>
      )}
    </div>
  );
}
