"use client";

import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from "react";
import type { OpenProps } from "../../controls/types.js";
import { TitleMenu } from "./TitleMenu.js";

export interface ToolbarTitleMenuProps extends OpenProps, ComponentPropsWithoutRef<"button"> {
  /** Controls, `Divider`, `Section` and `Menu`. They stay mounted while it is closed. */
  children?: ReactNode;
}

/** A menu that opens from the screen's title, which gains a chevron. */
export const ToolbarTitleMenu = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  ToolbarTitleMenuProps
>(function ToolbarTitleMenu(props, ref) {
  return <TitleMenu {...props} ref={ref} />;
});
