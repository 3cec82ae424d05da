"use client";

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { Control } from "../../controls/Control.js";
import { BACK, Glyph } from "../../../foundation/dom/glyphs.js";
import { DATA_GLASS, DATA_SWIPE_BACK, protocolProps } from "../../../foundation/protocol.js";
import { BAR_LABELS } from "../../../foundation/settings/labels/bars.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { ItemHost } from "../../../bars/store/ItemHost.js";

interface BackItemProps extends ComponentPropsWithoutRef<typeof Control> {
  /** The stack's own, which gives way to the app's. */
  isFallback?: boolean;
}

/** The item that leads a top bar. Unless it has a title of its own, it is named Back. */
export const BackItem = /* @__PURE__ */ forwardRef<HTMLElement, BackItemProps>(function BackItem(
  { isFallback, ...rest },
  ref,
) {
  const { back } = useLabels(BAR_LABELS);
  return (
    <ItemHost
      data={{
        kind: "back",
        placement: "topBarLeading",
        navigatesBack: true,
        isUnique: true,
        isFallback,
        // `removing` takes the stack's own Back, and leaves one that the app has put in its place.
        isPermanent: !isFallback,
      }}
    >
      <Control
        {...protocolProps({ [DATA_GLASS]: "own", [DATA_SWIPE_BACK]: isFallback })}

        aria-label={rest.children && !rest.asChild ? undefined : back}
        icon={<Glyph path={BACK} mirrors />}
        {...rest}
        ref={ref}
      />
    </ItemHost>
  );
});
