import type { ReactElement } from "react";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { Uncommitted, warmUp } from "../../foundation/dom/warm-up.js";
import { adoptMenuStyles } from "./menu-styles.js";
import { MenuContent } from "./MenuContent.js";
import { MenuLayer } from "./MenuLayer.js";
import { placementOver } from "./placement.js";

const ignore = (): void => {};

/** A new stylesheet restyles the whole page. */
function Styles(): null {
  useLayoutEffect(() => adoptMenuStyles(document.body), []);
  return null;
}

const createElement = (): HTMLElement => document.createElement("button");

function Content({ isOpen = false }: { isOpen?: boolean }): ReactElement {
  const element = createElement();
  const placement = placementOver(element, element, element);
  return (
    <MenuContent
      id=""
      button={element}
      stage={{ layer: element, safeArea: element, anchor: element, placement }}
      source={() => [[createElement()]]}
      isOpen={isOpen}
      isFromKeyboard={false}
      returnFocus={ignore}
      onClose={ignore}
      onExited={ignore}
    />
  );
}

function FirstFrame(): ReactElement {
  return (
    <MenuLayer
      button={createElement()}
      isOpen
      isFromKeyboard={false}
      onClose={ignore}
      onExited={ignore}
    />
  );
}

/** Runs the code that opens a menu, a part at a time, while the page is idle. */
export function warmUpMenu(): void {
  warmUp([
    <Styles />,
    <FirstFrame />,
    <Content />,
    // Radix's effects render an open menu several times more, in one long task.
    <Uncommitted>
      <Content isOpen />
    </Uncommitted>,
  ]);
}
