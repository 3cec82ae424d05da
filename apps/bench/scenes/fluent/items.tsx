import { Overflow, OverflowItem, useOverflowMenu } from "@fluentui/react-overflow";
import type { ReactElement } from "react";
import { offerItems } from "../shared/items.ts";
import "./bar.css";

function More(): ReactElement | null {
  const { ref, isOverflowing } = useOverflowMenu<HTMLButtonElement>();
  return isOverflowing ? (
    <button ref={ref} aria-label="More">
      …
    </button>
  ) : null;
}

offerItems((titles) => (
  <Overflow>
    <div className="bar" role="toolbar">
      {titles.map((title) => (
        <OverflowItem key={title} id={title}>
          <button>{title}</button>
        </OverflowItem>
      ))}
      <More />
    </div>
  </Overflow>
));
