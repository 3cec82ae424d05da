import type { BarLabels } from "./bars.js";
import type { BUTTON_LABELS, LOAD_LABELS, PROGRESS_LABELS, SHARE_LABELS } from "./controls.js";
import type { KEY_LABELS, KEY_NAME_LABELS } from "./keys.js";
import type { CustomizationLabels } from "./customization.js";
import type { ListLabels, REFRESH_LABELS } from "./list.js";
import type { NavigationLabels } from "./navigation.js";
import type { PresentationLabels } from "./presentation.js";
import type { SearchLabels } from "./search.js";
import type { TabLabels } from "./tabs.js";

/** Every word of the library's own. A `{name}` in one is filled in. */
export type Labels = BarLabels &
  typeof BUTTON_LABELS &
  typeof KEY_LABELS &
  Partial<typeof KEY_NAME_LABELS> &
  Partial<typeof LOAD_LABELS> &
  typeof PROGRESS_LABELS &
  typeof SHARE_LABELS &
  CustomizationLabels &
  Partial<ListLabels & typeof REFRESH_LABELS> &
  NavigationLabels &
  PresentationLabels &
  Partial<TabLabels> &
  SearchLabels;
