import { type ReactElement, useState } from "react";
import {
  Button,
  List,
  NavigationStack,
  NavigationTitle,
  ShareLink,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { MESSAGES } from "../../data/messages.js";
import { GalleryRow } from "../../shell/GalleryLink.js";
import { Paragraph } from "../../ui/index.js";
import { MessageRows } from "../../ui/MessageRows.js";
import "./PrimaryAction.css";

export default function PrimaryAction(): ReactElement {
  return (
    <div className="comparison">
      <section aria-label="Adaptive rules">
        <NavigationStack platform="iphone" rules="adaptive">
          <Inbox title="Adaptive">Both primary actions and the trailing item show.</Inbox>
        </NavigationStack>
      </section>
      <section aria-label="Strict rules">
        <NavigationStack platform="iphone" rules="strict">
          <Inbox title="Strict">As in SwiftUI, the first primary action stands alone.</Inbox>
        </NavigationStack>
      </section>
    </div>
  );
}

function Inbox({ title, children }: { title: string; children: string }): ReactElement {
  const [messages, setMessages] = useState(MESSAGES.slice(0, 3));
  const unfetched = MESSAGES[messages.length];

  return (
    <>
      <NavigationTitle>{title}</NavigationTitle>
      <Paragraph secondary>{children}</Paragraph>
      <List variant="plain">
        <MessageRows messages={messages} />
        <GalleryRow />
      </List>

      <Toolbar>
        <ToolbarItem placement="primaryAction">
          <Button
            icon={<SystemImage name="arrow.clockwise" />}
            disabled={!unfetched}
            onClick={() => unfetched && setMessages([unfetched, ...messages])}
          >
            Get Mail
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="primaryAction">
          <ShareLink item={messages.map(({ subject }) => subject).join("\n")} />
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">
          <Button
            icon={<SystemImage name="arrow.up.arrow.down" />}
            onClick={() => setMessages(messages.toReversed())}
          >
            Reverse Order
          </Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
