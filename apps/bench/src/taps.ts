import { MENU_ROWS } from "../scenes/shared/words.ts";
import { tapOn } from "./actions.ts";
import type { Visit } from "./lab.ts";
import { BARE_FLOW_SCENE, FLOW_SCENE, inboxScenes, type Scene } from "./scenes.ts";
import type { Opened } from "./tap-probe.ts";

export const TAP_NAMES = ["menu", "sheet", "push"] as const;
export type TapName = (typeof TAP_NAMES)[number];

/** One library's answer to one tap. */
export interface Tap extends Opened {
  name: TapName;
  scene: Scene;
  button: string;
  close: (visit: Visit) => Promise<void>;
}

const chooseRow = ({ page }: Visit): Promise<void> =>
  page
    .getByText(MENU_ROWS[0] ?? "")
    .filter({ visible: true })
    .tap({ force: true });

const tapBackdrop = ({ page }: Visit): Promise<void> => page.touchscreen.tap(20, 70);

const MENU = { name: "menu", button: "[data-icon-name=sort]", close: tapBackdrop } as const;
const SHEET = { name: "sheet", button: "[elementtiming=Compose]", close: tapBackdrop } as const;
const PUSH = { name: "push", button: "#push" } as const;

const { bare, whole, konsta, framework7, ionic } = inboxScenes("b");

export const TAPS: Tap[] = [
  {
    ...MENU,
    scene: whole,
    // Its first frame is the glass alone; `usable` waits for the rows.
    surface: "[role=menu],[data-menu-glass]",
    usable: { container: "[role=menu]", content: "[role^=menuitem]" },
  },
  { ...MENU, scene: konsta, surface: ".k-popover" },
  { ...MENU, scene: framework7, surface: ".popover" },
  {
    ...MENU,
    scene: ionic,
    surface: "ion-popover",
    shadowPart: ".popover-content",
    usable: { container: "ion-popover", content: "ion-item" },
  },
  { ...MENU, scene: bare, surface: "[role=menu]", close: chooseRow },
  {
    ...SHEET,
    scene: whole,
    surface: "[role=dialog]",
    usable: { container: "[role=dialog]", content: "p" },
    close: ({ page }) => page.keyboard.press("Escape"),
  },
  { ...SHEET, scene: konsta, surface: ".k-sheet" },
  { ...SHEET, scene: framework7, surface: ".sheet-modal" },
  {
    ...SHEET,
    scene: ionic,
    surface: "ion-modal",
    shadowPart: ".modal-wrapper",
    usable: { container: "ion-modal", content: "p" },
  },
  {
    ...SHEET,
    scene: bare,
    surface: "#root > div:has(> p)",
    // The menu takes the sheet's place.
    async close(visit) {
      await tapOn(visit, MENU.button);
      await chooseRow(visit);
    },
  },
  {
    ...PUSH,
    scene: FLOW_SCENE,
    surface: "[data-screen]:has(#reply)",
    close: ({ page }) => page.getByRole("button", { name: "Back" }).tap({ force: true }),
  },
  { ...PUSH, scene: BARE_FLOW_SCENE, surface: "section", close: (visit) => tapOn(visit, "#back") },
];
