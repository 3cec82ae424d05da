import { listen, windowOf } from "../../../foundation/dom/elements.js";
import { isComposing, targetOf } from "../../../foundation/dom/input.js";
import { DATA_NO_REPEAT, DATA_ROLE } from "../../../foundation/protocol.js";
import { shortcutsOf } from "../../../foundation/shortcuts/match.js";
import { ariaShortcut, parseShortcut } from "../../../foundation/shortcuts/shortcut.js";
import { isDisabled } from "../../../bars/store/markup.js";
import { delegateToProxy, press } from "../../menu/press.js";
import { belongsToTarget, isInScope } from "./scope.js";

interface Registry {
  /** Each control's shortcut, as `aria-keyshortcuts` writes it. */
  shortcuts: Map<HTMLElement, string>;
  stop: () => void;
}

/** What switches, opens, leaves or destroys acts once for a held key. Other buttons repeat. */
const ACTS_ONCE = `[${DATA_NO_REPEAT}],[${DATA_ROLE}],[aria-pressed],[aria-checked],[aria-haspopup],a,[type=submit]`;

const registries = /* @__PURE__ */ new WeakMap<Window, Registry>();

function controlFor(
  event: KeyboardEvent,
  shortcuts: Registry["shortcuts"],
): HTMLElement | undefined {
  const target = targetOf(event);
  for (const meaning of shortcutsOf(event)) {
    if (belongsToTarget(meaning, target)) return;
    const keys = ariaShortcut(meaning);
    const matches = [...shortcuts.keys()].filter(
      (control) => shortcuts.get(control) === keys && isInScope(control, target),
    );
    // A disabled match is still what was meant, so no less likely one runs instead.
    if (matches.length) return matches.find((control) => !isDisabled(control));
  }
}

function createRegistry(view: Window): Registry {
  const shortcuts: Registry["shortcuts"] = new Map();
  const pressed = new WeakMap<HTMLElement, number>();
  let pressCount = 0;
  const stop = listen(view, {
    keydown(event) {
      if (!event.repeat) pressCount++;
      // Option with a dead key has the key code of a composition before one has begun.
      const isInComposition = event.key === "Dead" ? event.isComposing : isComposing(event);
      if (event.defaultPrevented || isInComposition) return;
      const control = controlFor(event, shortcuts);
      if (!control) return;
      event.preventDefault();
      // A held key does not go on to a control that its first press brought up.
      if (event.repeat && (pressed.get(control) !== pressCount || control.matches(ACTS_ONCE)))
        return;
      pressed.set(control, pressCount);
      // Only a trigger gets pointer events, since those would close any popup that is open.
      if (control.matches("[aria-haspopup]")) return press(control);
      delegateToProxy(control);
      control.click();
    },
  });
  return { shortcuts, stop };
}

/** Registers a control's shortcut with its window's one listener. Returns a function that removes it. */
export function addShortcut(control: HTMLElement, text: string): () => void {
  const view = windowOf(control);
  const registry = registries.get(view) ?? createRegistry(view);
  const keys = ariaShortcut(parseShortcut(text));
  registries.set(view, registry);
  registry.shortcuts.set(control, keys);
  // Set here and not in render, since the server cannot know what `mod` is.
  control.setAttribute("aria-keyshortcuts", keys);

  return () => {
    control.removeAttribute("aria-keyshortcuts");
    registry.shortcuts.delete(control);
    if (registry.shortcuts.size) return;
    registry.stop();
    registries.delete(view);
  };
}
