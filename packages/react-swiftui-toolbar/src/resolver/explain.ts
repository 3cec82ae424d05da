import type { Rule } from "./types.js";

const EXPLANATIONS: Record<Rule, string> = {
  placement: "Its placement goes here on this platform.",
  unknownPlacement: "Its placement is unknown, so it acts as automatic.",
  customizable: "On iPad, the automatic items of a customizable toolbar stand in the centre.",
  backShowing: "Back is showing, so navigation items move to the trailing side.",
  toolbarRole: "An editor or a browser shows its secondary actions in the centre.",
  sheetFooter: "A Mac sheet puts its actions in the foot row.",
  strictPrimaryAlone: "Under strict rules the first primary action stands alone on its side.",
  strictMacLeads: "Under strict rules primary and confirmation actions lead on a Mac.",
  strictMacNoBottomBar: "Under strict rules a Mac has no bottom bar.",
  titleReplaced: "Something else holds its place in the title.",
  removed: "The toolbar or its customization removes it.",
  alwaysInMenu: "It always lives in the More menu.",
  noRoom: "The bar has no room for it, and nothing of lower priority is left to go.",
  single: 'With overflow="single" each side of the top bar keeps one item.',
  folded: "Its group has folded into one menu button.",
};

/** A rule as one English sentence, for inspectors and warnings. */
export function explainRule(rule: Rule): string {
  return EXPLANATIONS[rule];
}
