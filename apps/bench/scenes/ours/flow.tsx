import { useState, type ReactElement } from "react";
import {
  Button,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  Sheet,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { Rows } from "../shared/content.tsx";
import { show } from "../shared/show.ts";
import { InboxWithOverlays } from "./InboxWithOverlays.tsx";

function Thread(): ReactElement {
  const [isReplying, setReplying] = useState(false);
  return (
    <>
      <NavigationTitle>Thread</NavigationTitle>
      <Rows />
      <Toolbar>
        <ToolbarItem placement="bottomBar">
          <Button id="reply" onClick={() => setReplying(true)}>
            Reply
          </Button>
        </ToolbarItem>
      </Toolbar>
      <Sheet open={isReplying} onOpenChange={setReplying}>
        <NavigationTitle>Reply</NavigationTitle>
        <Toolbar>
          <ToolbarItem placement="cancellationAction">
            <Button id="cancel" buttonRole="cancel" onClick={() => setReplying(false)} />
          </ToolbarItem>
        </Toolbar>
      </Sheet>
    </>
  );
}

/** Its toolbar is declared inline, so every key renders it again. */
function Note(): ReactElement {
  const [text, setText] = useState("");
  return (
    <>
      <input aria-label="Note" value={text} onChange={(event) => setText(event.target.value)} />
      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Button onClick={() => setText("")}>Clear</Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}

show(
  <NavigationStack destination={() => <Thread />}>
    <NavigationLink id="push" value="thread">
      Open thread
    </NavigationLink>
    <Note />
    <InboxWithOverlays />
  </NavigationStack>,
);
