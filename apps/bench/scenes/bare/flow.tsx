import { useState, type ReactElement } from "react";
import { Rows } from "../shared/content.tsx";
import { show } from "../shared/show.ts";
import { Inbox } from "./Inbox.tsx";

const SCREEN = { position: "fixed", inset: 0, overflow: "auto", background: "white" } as const;

function Scene(): ReactElement {
  const [isPushed, setPushed] = useState(false);
  return (
    <>
      <button id="push" onClick={() => setPushed(true)}>
        Open thread
      </button>
      <Inbox />
      {isPushed && (
        <section style={SCREEN}>
          <button id="back" onClick={() => setPushed(false)}>
            Back
          </button>
          <h1>Thread</h1>
          <Rows />
          <button style={{ position: "sticky", bottom: 0 }}>Reply</button>
        </section>
      )}
    </>
  );
}

show(<Scene />);
