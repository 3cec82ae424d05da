import type { Placement, Rule } from "./types.js";

const EXPLANATIONS: Record<Rule, string> = {
  placement: "Its placement goes here on this platform.",
  unknownPlacement: "Its placement is unknown, so it acts as automatic.",
  customizable: "On iPad, the automatic items of a customizable toolbar go in the centre.",
  backShowing: "Back is showing, so navigation items move to the trailing side.",
  toolbarRole: "An editor or a browser shows its secondary actions in the centre.",
  sheetFooter: "A Mac sheet puts its actions in the footer.",
  strictPrimaryAlone: "Under strict rules the first primary action is alone on its side.",
  strictMacLeads: "Under strict rules primary and confirmation actions lead on a Mac.",
  strictMacNoBottomBar: "Under strict rules a Mac has no bottom bar.",
  titleReplaced: "Something else holds its place in the title.",
  removed: "The toolbar or its customization removes it.",
  alwaysInMenu: "It always lives in the More menu.",
  noRoom: "The bar is too narrow for it, and nothing of lower priority is left to overflow.",
  single: 'With overflow="single" each side of the top bar keeps one item.',
  folded: "Its group has folded into one menu button.",
};

const LEADS = "It asks for the leading side of the top bar.";
const TRAILS = "It asks for the trailing side of the top bar.";

/** What the plain rule, `placement`, comes to for each. */
const MEANINGS: Partial<Record<Placement, string>> = {
  automatic: "An item that asks for no place goes at the top, on the trailing side.",
  topBarLeading: LEADS,
  navigationBarLeading: LEADS,
  topBarTrailing: TRAILS,
  navigationBarTrailing: TRAILS,
  topBarPinnedTrailing: "A pinned item is outermost, and never overflows.",
  navigation: "A navigation item leads while there is no Back to give way to.",
  primaryAction: "The primary action trails, and is among the last to overflow.",
  secondaryAction: "A secondary action shows only where a wide bar has a centre to spare.",
  principal: "The principal item has the centre of the top bar.",
  title: "It is the title, large or inline.",
  subtitle: "It is the line under the title.",
  largeTitle: "It is the title while that is large.",
  largeSubtitle: "It is the line under the title while that is large.",
  cancellationAction: "The way out leads, and never overflows.",
  confirmationAction: "A confirmation trails, is prominent, and never overflows.",
  destructiveAction: "A destructive action trails, in red.",
  status: "Status goes in the middle of a bar.",
  bottomBar: "It asks for the bottom bar.",
  keyboard: "It shows above the keyboard while a field has the focus.",
  accessoryBar: "It asks for a strip under the top bar.",
  bottomOrnament: "An ornament floats above the bottom bar.",
};

/** A rule as one English sentence, for inspectors and warnings. An item's placement makes it more exact. */
export function explainRule(rule: Rule, placement?: Placement): string {
  return (rule === "placement" && placement && MEANINGS[placement]) || EXPLANATIONS[rule];
}
