// The core's names that the build shortens, beside every `tb-` class and `--_` custom property.
// A name that is missing here merely stays as it is.

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Properties that no app, browser or other library reads or writes, and that are never stored. */
export const PRIVATE_PROPERTIES = words(`
  afterTitle arrange bars declares defaultTitleMode emit floatsCenter followsTitle footerRank forget
  hasPrincipal hasTitle holdsItems isFallback isGroup isLeaving isPermanent isTitleReplaced
  isUnique laidOut locate marker navigatesBack neverOverflows onMutation onRestyle opensOverflow
  outer placed plan prepare pushed replaces skipMutations stretches surface titleId traits units
  updatePath yieldsToPrimary afterStrips applyRef buttonRef decide bottomBarsRef hasTypingBar headingRef
  holdsIn inner isFromKeyboard isLast mirrors needsTyping onRemoval overflows pathValue prefersTitles
  renderItems repeats rootRef scroller titleMode titles toolbars
`);

/** `data-*` attributes that are not documented, and that no script reaches through `dataset`. */
export const PRIVATE_ATTRIBUTES = words(`
  bars collapsed contained declares directional display-mode empty fold glass grows has-text help
  icon inactive label-style large-subtitle line measuring more overfull pressed replaced
  role rows run scroll scrolls separates shortcut status-floats status-gap stretch stretches title
  title-zone under-bottom under-top variant alters built-in
`).map((name) => `data-${name}`);
