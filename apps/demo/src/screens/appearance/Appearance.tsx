import { type ReactElement, useState } from "react";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  ShareLink,
  SystemImage,
  Toolbar,
  ToolbarAppearance,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { MessageList } from "../../ui/MessageList.js";
import { LookOptions } from "./LookOptions.js";
import { BACKGROUNDS, DEFAULT_LOOK, needsDarkBars, withNextBackground } from "./looks.js";

export default function Appearance(): ReactElement {
  const [look, setLook] = useState(DEFAULT_LOOK);
  const background = BACKGROUNDS[look.background];
  const bothBars = {
    background,
    backgroundVisibility: background ? "visible" : "automatic",
    colorScheme: look.hasDarkBars || needsDarkBars(look) ? "dark" : undefined,
  } as const;

  return (
    <NavigationStack>
      <NavigationTitle subtitle="The subtitle">Appearance</NavigationTitle>
      <LookOptions look={look} onChange={setLook} />
      <MessageList variant="grouped" header="Something to Scroll" />

      <ToolbarAppearance
        for="navigationBar"
        {...bothBars}
        visibility={look.hidesTopBar ? "hidden" : "automatic"}
      />
      <ToolbarAppearance
        for="bottomBar"
        {...bothBars}
        visibility={look.hidesBottomBar ? "hidden" : "automatic"}
        minimizeBehavior={look.minimizes ? "onScrollDown" : "never"}
      />

      <Toolbar>
        {look.hasLargeSubtitle && (
          <ToolbarItem placement="largeSubtitle">The large subtitle, until you scroll</ToolbarItem>
        )}
        <ToolbarItem placement="topBarTrailing">
          <Button disabled={look === DEFAULT_LOOK} onClick={() => setLook(DEFAULT_LOOK)}>
            Reset
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Button
            icon={<SystemImage name="paintbrush" />}
            onClick={() => setLook(withNextBackground(look))}
          >
            Next Background
          </Button>
        </ToolbarItem>
        <ToolbarSpacer placement="bottomBar" />
        <ToolbarItem placement="status">{look.background}</ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <ShareLink item={JSON.stringify(bothBars)} />
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
