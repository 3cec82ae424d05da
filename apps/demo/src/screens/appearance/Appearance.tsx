import { type ReactElement, useState } from "react";
import {
  Button,
  List,
  NavigationStack,
  NavigationTitle,
  Section,
  ShareLink,
  SystemImage,
  Toolbar,
  ToolbarAppearance,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { MESSAGES } from "../../data/messages.js";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { MessageRows } from "../../ui/MessageRows.js";
import { LookOptions } from "./LookOptions.js";
import {
  BACKGROUNDS,
  DEFAULT_LOOK,
  isDefault,
  needsDarkBars,
  withNextBackground,
} from "./looks.js";

const DIGEST = MESSAGES.map(({ sender, subject }) => `${sender}: ${subject}`).join("\n");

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
      <NavigationTitle subtitle={`${MESSAGES.length} messages`}>Appearance</NavigationTitle>
      <GalleryLink />
      <List>
        <LookOptions look={look} onChange={setLook} />
        <Section title="Inbox">
          <MessageRows />
        </Section>
      </List>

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
        {/* Under the large title this wins over the subtitle, which shows once you scroll. */}
        {look.hasLargeSubtitle && (
          <ToolbarItem placement="largeSubtitle">Inbox updated just now</ToolbarItem>
        )}
        <ToolbarItem placement="topBarTrailing">
          <Button disabled={isDefault(look)} onClick={() => setLook(DEFAULT_LOOK)}>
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
          <ShareLink item={DIGEST} />
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
