"use client";

import {
  forwardRef,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from "react";
import { useControllable, useIsHydrated, useMergedRef } from "../../foundation/dom/hooks.js";
import { classNames } from "../../foundation/dom/props.js";
import { Root, type RootProps } from "../../foundation/settings/Root.js";
import { usePlatform, useSettings } from "../../foundation/settings/settings.js";
import { usePopToRoot } from "../navigation/pop-to-root.js";
import { useScreenChange } from "../navigation/useScreenChange.js";
import { useScreenStore } from "../../bars/screen/BarHost.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { ColumnScreen, type ColumnScreenProps } from "./ColumnScreen.js";
import { SidebarContext, type SplitViewColumn } from "./contexts.js";
import { useFocusRescue } from "./useFocusRescue.js";
import { useSidebar } from "./useSidebar.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";

export type ColumnVisibility = "automatic" | "all" | "detailOnly";

export interface NavigationSplitViewProps extends Omit<RootProps, "children" | "content"> {
  /** The leading column's screen. */
  sidebar: ReactNode;
  /** The screen of a middle column, for a view of three. */
  content?: ReactNode;
  /** The last column's screen. */
  detail: ReactNode;
  /** Which columns show side by side, when the app controls that. `automatic` shows them all. */
  columnVisibility?: ColumnVisibility;
  /**
   * Which columns show at first.
   * @default "automatic"
   */
  defaultColumnVisibility?: ColumnVisibility;
  /** Called when the sidebar button is pressed. */
  onColumnVisibilityChange?: (visibility: ColumnVisibility) => void;
  /** The column in front on `iphone`, where the view is one stack, when the app controls that. */
  compactColumn?: SplitViewColumn;
  /**
   * The column that is in front at first.
   * @default "sidebar"
   */
  defaultCompactColumn?: SplitViewColumn;
  /** Called when a link, Back or a swipe asks for another column. */
  onCompactColumnChange?: (column: SplitViewColumn) => void;
}

interface ColumnsProps {
  rootRef: RefObject<HTMLElement | null>;
  screens: Record<SplitViewColumn, ReactNode>;
  visibility: [ColumnVisibility, (visibility: ColumnVisibility) => void];
  front: [SplitViewColumn, (column: SplitViewColumn) => void];
}

function useColumn(): Pick<ColumnScreenProps, "store" | "hasStack" | "onStackChange"> {
  const [hasStack, onStackChange] = useState(false);
  return { store: useScreenStore(), hasStack, onStackChange };
}

/** Inside the root, which has measured the platform. */
function Columns({ rootRef, screens, visibility, front }: ColumnsProps): ReactElement {
  const [columnVisibility, setVisibility] = visibility;
  const [frontName, setFront] = front;
  const isCompact = usePlatform() === "iphone";
  const columns = { sidebar: useColumn(), content: useColumn(), detail: useColumn() };
  const hasContent = screens.content != null && screens.content !== false;
  const names: SplitViewColumn[] = hasContent
    ? ["sidebar", "content", "detail"]
    : ["sidebar", "detail"];
  // With no middle column, `content` means the one after the sidebar.
  const frontIndex = names.includes(frontName) ? names.indexOf(frontName) : 1;
  const showsAll = columnVisibility !== "detailOnly";
  const sidebar = useSidebar(
    rootRef,
    columns.sidebar.hasStack ? undefined : columns.sidebar.store,
    showsAll,
    (all) => setVisibility(all ? "all" : "detailOnly"),
  );

  const stacked = isCompact ? names.slice(0, frontIndex + 1) : [];
  const isAway = (name: SplitViewColumn): boolean => !showsAll && name !== "detail";
  const hidden = names.filter((name, index) => (isCompact ? index !== frontIndex : isAway(name)));
  const storeOf = (name: SplitViewColumn): ScreenStore => columns[name].store;
  useScreenChange(rootRef, stacked.map(storeOf), isCompact);
  usePopToRoot(() => {
    if (stacked.length > 1) setFront("sidebar");
    return stacked.length > 1;
  });
  useFocusRescue(hidden.map(storeOf), storeOf(stacked.at(-1) ?? "detail"));

  return (
    <SidebarContext.Provider value={isCompact ? null : sidebar}>
      {names.map((name, index) => (
        <ColumnScreen
          key={name}
          name={name}
          {...columns[name]}
          isAway={isAway(name)}
          isHidden={hidden.includes(name)}
          onStep={(steps) => setFront(names[Math.max(0, index + steps)] ?? "detail")}
        >
          {screens[name]}
        </ColumnScreen>
      ))}
    </SidebarContext.Provider>
  );
}

/** Two or three columns, each a screen with its own bars. On `iphone` they are one stack. */
export const NavigationSplitView = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  NavigationSplitViewProps
>(function NavigationSplitView(
  {
    sidebar,
    content,
    detail,
    columnVisibility,
    defaultColumnVisibility = "automatic",
    onColumnVisibilityChange,
    compactColumn,
    defaultCompactColumn = "sidebar",
    onCompactColumnChange,
    className,
    ...rest
  },
  forwardedRef,
) {
  if (process.env.NODE_ENV !== "production") expectStyles("split-view", "<NavigationSplitView>");
  const ref = useRef<HTMLDivElement>(null);
  const visibility = useControllable(
    columnVisibility,
    defaultColumnVisibility,
    onColumnVisibilityChange,
  );
  const front = useControllable(compactColumn, defaultCompactColumn, onCompactColumnChange);
  const { platform: inherited = "auto" } = useSettings();
  const isUnmeasured = !useIsHydrated() && (rest.platform ?? inherited) === "auto";

  return (
    <Root
      data-navigation-stack=""
      data-navigation-split-view=""
      {...rest}
      ref={useMergedRef(ref, forwardedRef)}
      // The server cannot know the width, so until a script has run the stylesheet goes by it.
      className={classNames("tb-split", isUnmeasured && "tb-unmeasured", className)}
    >
      <Columns
        rootRef={ref}
        screens={{ sidebar, content, detail }}
        visibility={visibility}
        front={front}
      />
    </Root>
  );
});
