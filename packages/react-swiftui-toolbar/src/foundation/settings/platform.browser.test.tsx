import {
  Button,
  NavigationStack,
  NavigationTitle,
  Searchable,
  Toolbar,
  ToolbarItem,
  type Platform,
} from "react-swiftui-toolbar";
import { expect, test } from "vitest";
import { nextFrame, render } from "../../../../../testing/render.tsx";

const Stack = ({ platform }: { platform: Platform }) => (
  <NavigationStack id="inner" platform={platform} style={{ width: 380, height: 500 }}>
    <NavigationTitle subtitle="3 unread" displayMode="inline">
      Inbox
    </NavigationTitle>
    <Searchable />
    <Toolbar>
      <Button badge={3}>Add</Button>
      <ToolbarItem placement="bottomBar">
        <Button>Filter</Button>
      </ToolbarItem>
    </Toolbar>
  </NavigationStack>
);

async function sizesIn(ui: React.ReactElement) {
  const { unmount } = render(ui);
  await nextFrame();
  const sizes = [...document.querySelectorAll<HTMLElement>("#inner [data-bar] *")].map(
    (each) => `${each.className} ${each.offsetWidth} ${each.offsetHeight}`,
  );
  unmount();
  return sizes;
}

test.for(["iphone", "ipad"] as const)(
  "a stack on %s ignores the platform of its ancestors",
  async (platform) => {
    const alone = await sizesIn(<Stack platform={platform} />);
    expect(alone.length).toBeGreaterThan(10);
    expect(
      await sizesIn(
        <div data-platform="mac">
          <Stack platform={platform} />
        </div>,
      ),
    ).toEqual(alone);
    expect(
      await sizesIn(
        <NavigationStack platform="mac">
          <Stack platform={platform} />
        </NavigationStack>,
      ),
    ).toEqual(alone);
  },
);
