import type { Meta, StoryObj } from "@storybook/react-vite";
import { Suspense } from "react";
import { type Settings, ToolbarProvider } from "react-swiftui-toolbar";
import { expect, screen } from "storybook/test";
import { CATALOG } from "../apps/demo/src/catalog.js";

const meta: Meta<Settings> = {
  title: "Demo",
  tags: ["!autodocs", "!pasteable"],
  args: { rules: "adaptive", overflow: "automatic" },
  argTypes: {
    rules: { control: "inline-radio", options: ["adaptive", "strict"] },
    overflow: { control: "inline-radio", options: ["automatic", "single", "never"] },
    tint: { control: "color" },
  },
};
export default meta;

/**
 * The demo's own screen at an address, under the settings that the controls choose.
 * A setting that the screen makes itself, `own`, has no control.
 */
function demo(address: string, own?: keyof Settings): StoryObj<Settings> {
  const entry = CATALOG.find((candidate) => candidate.address === address);
  if (!entry) throw new Error(`The demo has no screen at #/${address}.`);

  return {
    parameters: { docs: { source: { transform: () => entry.sources[0]?.load() } } },
    argTypes: own && { [own]: { control: false } },
    render: (settings) => (
      <ToolbarProvider {...settings}>
        <Suspense>
          <entry.Screen />
        </Suspense>
      </ToolbarProvider>
    ),
    play: async () => {
      const [bar] = await screen.findAllByRole(address === "tabs" ? "tablist" : "toolbar");
      await expect(bar).toBeVisible();
    },
  };
}

export const Library = demo("library");
export const Photos = demo("photos");
export const Notes = demo("notes");
export const QuickNote = demo("quick-note");
export const Filter = demo("filter");
export const Chat = demo("chat");
export const Mail = demo("mail");
export const Stations = demo("stations");
export const Calendar = demo("calendar");
export const Tabs = demo("tabs");
export const Basic = demo("basic");
export const Profile = demo("profile");
export const FourCorners = demo("four-corners");
export const KitchenSink = demo("kitchen-sink");
export const Overflow = demo("overflow", "overflow");
export const PrimaryAction = demo("primary-action", "rules");
export const Menus = demo("menus");
export const Form = demo("form");
export const SettingsForm = demo("settings");
export const Tasks = demo("tasks");
export const Search = demo("search");
export const Customize = demo("customize");
export const Sheets = demo("sheets");
export const Zoom = demo("zoom");
export const Appearance = demo("appearance");
export const Symbols = demo("symbols");
export const Theme = demo("theme", "tint");
