// Components and the layout engine talk through attributes, so that the library's controls and
// anybody else's take one path and neither can be shown stale. This file defines every private
// attribute that a script reads, and ESLint keeps other scripts from spelling one. Public attributes
// are in docs/theming.md. One that only CSS reads stays with its component.

// Written by controls, for the engine and the menus.

/** On a control or an item's child: its capsule is `own`, `none`, `icon` or `text`. */
export const DATA_GLASS = "data-glass";
/** On an item's child, such as a search field: it takes a share of the free space. */
export const DATA_STRETCH = "data-stretch";
/** On `Divider` (`rule`) and spacers (`fixed`, `flexible`): it separates controls. */
export const DATA_SEPARATES = "data-separates";
/** On `Section`, `ControlGroup` and `Picker`: its children can become a menu's rows. */
export const DATA_ROWS = "data-rows";
/** On `ControlGroup` (`compact`) and `Picker` (`untitled`): how its rows show in a menu. */
export const DATA_ROWS_STYLE = "data-rows-style";
/** On `FoldButton`: it is the menu that its `item`, or the `next` element, collapses into. */
export const DATA_FOLD = "data-fold";
/** On `MoreButton`: it opens what has overflowed its bar. */
export const DATA_MORE = "data-more";
/** On a `Picker`'s button: its row in a menu shows the chosen value. */
export const DATA_PICKER = "data-picker";
/** On a `Menu`'s button: a press runs an action, and a long press opens the menu. */
export const DATA_PRIMARY_ACTION = "data-primary-action";
/** On a control or its icon: the `labelStyle` prop. */
export const DATA_LABEL_STYLE = "data-label-style";
/** On `Button`, `Toggle`, `List` and `Form`: the variant, which can change a control's width. */
export const DATA_VARIANT = "data-variant";
/** On `Button`: the `buttonRole` prop. */
export const DATA_ROLE = "data-role";
/** On a control: the text of its tooltip. */
export const DATA_HELP = "data-help";
/** On a control: its keyboard shortcut, for its tooltip and its row in a menu. */
export const DATA_SHORTCUT = "data-shortcut";
/** On a control: holding its shortcut runs it only once. */
export const DATA_NO_REPEAT = "data-no-repeat";
/** On `ItemHost`'s marker: the item's placement, before the engine has run. */
export const DATA_DECLARES = "data-declares";

// Written by the engine, for components.

/** On a screen: the names of the bars that it has. */
export const DATA_BARS = "data-bars";
/** On a screen, from `BarHost`: the engine has not yet taken over from the server's HTML. */
export const DATA_FROM_SERVER = "data-from-server";
/** On a screen: content is under its top bar. */
export const DATA_UNDER_TOP = "data-under-top";
/** On a screen: content is under its bottom bar. */
export const DATA_UNDER_BOTTOM = "data-under-bottom";
/** On a control: it shows only its icon. */
export const DATA_ICON = "data-icon";
/** On a control: it is the `first`, `middle`, `last` or `only` one in its capsule, or `bare`. */
export const DATA_RUN = "data-run";
/** On an item in the title: it is the `title`, the `subtitle` or their `menu`. */
export const DATA_LINE = "data-line";

// Written by one feature, for itself or another.

/** On a stack: its `scroll` prop. */
export const DATA_SCROLL = "data-scroll";
/** On a stack's screen that is covered or leaving, and on a copy of a router's page. */
export const DATA_INACTIVE = "data-inactive";
/** On the child of `<NavigationLink asChild>`: a `ListRow` then shows a chevron. */
export const DATA_NAVIGATES = "data-navigates";
/** On a back button: the edge swipe may press it. */
export const DATA_SWIPE_BACK = "data-swipe-back";
/** On a `BackButton` that has an action of its own: the browser's Back presses it. */
export const DATA_BACK_ACTION = "data-back-action";
/** On a field, a search or an element of the app's: it handles Escape, so its sheet stays open. */
export const DATA_TAKES_ESCAPE = "data-takes-escape";
/** On an open menu: the id of the element that holds its controls. */
export const DATA_MENU_OF = "data-menu-of";
/** On a `Layer`: it is inside a `portalContainer`, and does not cover the page. */
export const DATA_CONTAINED = "data-contained";
/** On a presentation's `Stage`: it is lifted above the on-screen keyboard. */
export const DATA_LIFTED = "data-lifted";
/** On the button that a dialog adds when it has no way to close. */
export const DATA_FALLBACK = "data-fallback";
/** On `SidebarButton`; `active` on the one that takes the focus when the sidebar toggles. */
export const DATA_SIDEBAR_BUTTON = "data-sidebar-button";
/** On a `TabView`: the stacks inside it share one run of history entries. */
export const DATA_TAB_VIEW = "data-tab-view";
/** On a spacer that the user added in `Customization`: its id. */
export const DATA_ADDED_SPACER = "data-added-spacer";
/** On a button of the customization panel: its item's key, by which the focus follows it. */
export const DATA_ITEM = "data-item";
/** On a row of the customization panel that can be dragged. */
export const DATA_MOVABLE = "data-movable";

type ProtocolAttribute = Extract<
  (typeof import("./protocol.js"))[keyof typeof import("./protocol.js")],
  string
>;

type ProtocolProps = { [Name in ProtocolAttribute]?: string | boolean };

/** Props to spread on an element, since JSX has no computed attribute names. */
export function protocolProps(props: ProtocolProps): object {
  return props;
}
