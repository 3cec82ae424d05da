// Each of these runs in the page, and returns a line for each fault that it finds.

/** Gives the audits `showing(selector)`, `controls()` and `describe(element)`, and notes what moves. */
export function installHelpers() {
  window.showing = (selector) =>
    [...document.querySelectorAll(selector)].filter(
      (element) =>
        element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
        !element.closest("[inert]"),
    );
  window.describe = (element) =>
    `${element.localName}.${element.classList[0]} "${(element.ariaLabel ?? element.textContent).slice(0, 30)}"`;

  window.controls = () =>
    window.showing("button, a[href], input, textarea, [role=checkbox], [role^=menuitem]");
  window.tabStops = new Set();

  window.moved = new Set();
  const noteMovement = () => {
    for (const { effect, playState } of document.getAnimations()) {
      const { target, pseudoElement } = effect;
      if (playState === "paused" || effect.getTiming().duration < 50 || !target.checkVisibility())
        continue;
      for (const property of ["transform", "translate", "scale", "rotate"]) {
        const values = effect.getKeyframes().map((keyframe) => keyframe[property] ?? "none");
        const distinct = new Set(
          values.map((value) => (/^(1|1 1|0px)$/.test(value) ? "none" : value)),
        );
        if (distinct.size > 1) {
          window.moved.add(`${window.describe(target)}${pseudoElement ?? ""}: ${property}`);
        }
      }
    }
    requestAnimationFrame(noteMovement);
  };
  requestAnimationFrame(noteMovement);
}

/** A control's own box or a pseudo-element of it has to take a touch anywhere in a 44 px circle. */
export function smallTargets(): string[] {
  // An open menu takes every touch outside it.
  if (window.showing("[role=menu]").length) return [];
  const controls = window.showing("[data-bar] :is(button, a, input)");
  return controls.flatMap((control) => {
    const target = control.closest("label") ?? control;
    const { x, y, width, height } = target.getBoundingClientRect();
    if (Math.min(width, height) > 43.9) return [];
    const reaches = ([right, down]) =>
      target.contains(document.elementFromPoint(x + width / 2 + right, y + height / 2 + down));
    const edges = [
      [-21, 0],
      [21, 0],
      [0, -21],
      [0, 21],
    ];
    return edges.every(reaches) ? [] : `${window.describe(control)} is ${width} by ${height}`;
  });
}

/** In each bar the document's order, which the keyboard follows, has to be the eye's. */
export function outOfOrder(): string[] {
  return window.showing("[data-bar] [role=toolbar], [data-bar][role=toolbar]").flatMap((bar) => {
    // The status is drawn between the bottom bar's controls, where the arrows find it by its position.
    const controls = window
      .showing(":is(button, a, input):not([data-bar=bottom] [data-zone=center] *)")
      .filter((control) => bar.contains(control));
    const left = (control) => control.getBoundingClientRect().x;
    return controls
      .filter((control, index) => index > 0 && left(control) < left(controls[index - 1]))
      .map(window.describe);
  });
}

/** Whatever of a bar, a menu, a dialog or a form cannot be seen whole, even by scrolling to it. */
export function cutOff(): string[] {
  const regions = "[data-bar], [data-safe-area-bar], [role$=dialog], [role=complementary], form";
  const controls = `:is(${regions}) :is(button, a, input, textarea), [role^=menuitem]`;
  // A menu follows its button, which the change of size may have pushed out of view.
  window
    .showing("[aria-haspopup=menu][aria-expanded=true]")[0]
    ?.scrollIntoView({ block: "center" });
  const hasMenu = window.showing("[role=menu]").length > 0;
  const dialog = window.showing("[role$=dialog]").at(-1);
  const inFront = (control) =>
    hasMenu ? control.closest("[role=menu]") : (dialog ?? document).contains(control);
  const lost = window
    .showing(controls)
    .filter(inFront)
    .filter((control) => {
      control.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
      const { left, right, y, height } = control.getBoundingClientRect();
      const isCovered = (x) => {
        const hit = document.elementFromPoint(x, y + height / 2);
        return !hit || !(control.contains(hit) || control.labels?.[0]?.contains(hit));
      };
      if (left < -0.5 || right > innerWidth + 0.5) return true;
      return (
        !control.disabled &&
        getComputedStyle(control).pointerEvents !== "none" &&
        isCovered((left + right) / 2)
      );
    });
  const tooWide = window
    .showing("html, [data-screen-content]")
    .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1);
  return [...lost, ...tooWide].map(window.describe);
}

export function stillTranslucent(): string[] {
  const isOpaque = (color) => !/rgba|\/ 0/.test(color);
  return window
    .showing(
      "[data-capsule], [role=menu], [role=listbox], [role$=dialog], [role$=dialog] *, [role=search] *",
    )
    .filter((element) =>
      [null, "::before"].some((pseudo) => {
        const { backdropFilter, backgroundColor } = getComputedStyle(element, pseudo);
        return backdropFilter !== "none" && !isOpaque(backgroundColor);
      }),
    )
    .map(window.describe);
}

/** Forced colours take away shadows and fills, so an edge needs a border or an outline. */
export function withoutEdge(): string[] {
  const hasEdge = (element) =>
    [null, "::before", "::after"].some((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      return parseFloat(style.borderTopWidth) > 0 || style.outlineStyle !== "none";
    });
  const fills = (element) => (part) => part.offsetWidth >= element.offsetWidth * 0.9;
  return window
    .showing("[data-capsule], [role=menu], [role=listbox], [role$=dialog]")
    .filter((element) => ![element, ...element.children].filter(fills(element)).some(hasEdge))
    .map(window.describe);
}

/** How far each control's middle is from the window's leading edge. */
export function placesFromLeadingEdge(): [string, number][] {
  const isRightToLeft = window.showing("[data-screen]")[0].matches(":dir(rtl)");
  return window.controls().map((control) => {
    const { x, width } = control.getBoundingClientRect();
    const middle = x + width / 2;
    return [window.describe(control), isRightToLeft ? innerWidth - middle : middle];
  });
}

/** Notes where the focus is, and says whether Tab has more to show. */
export function noteTabStop(): boolean {
  const { activeElement } = document;
  // Tab steps through the parts of a time or a date.
  const isInParts = activeElement === window.lastTabStop && activeElement.localName === "input";
  const isNew = isInParts || !window.tabStops.has(activeElement);
  window.tabStops.add((window.lastTabStop = activeElement));
  return isNew;
}

/** The controls that Tab neither stopped at nor took to a group where the arrow keys lead on. */
export function unreached(): string[] {
  const groups = "[role=toolbar], [role=tablist], [role=radiogroup], [role=list], ul";
  const stops = [...window.tabStops];
  return window
    .controls()
    .filter((control) => !control.disabled && !control.closest("[aria-hidden=true]"))
    .filter((control) => !stops.some((stop) => (control.closest(groups) ?? control).contains(stop)))
    .map(window.describe);
}

/** The focused control must not be out of sight or wholly under a bar. */
export function unseenFocus(): string[] {
  const focused = document.activeElement;
  if (focused.matches("body, [data-radix-focus-guard]")) return [];
  const { left, right, top, bottom } = focused.getBoundingClientRect();
  const isSeen = [top + 2, (top + bottom) / 2, bottom - 2].some((y) => {
    const hit = document.elementFromPoint((left + right) / 2, y);
    // WCAG lets a sheet that the user has opened, and can dismiss, cover the page.
    return (
      focused.contains(hit) || (hit?.closest("[role=dialog]") && !focused.closest("[role=dialog]"))
    );
  });
  return isSeen ? [] : [`${window.describe(focused)} has the focus, unseen`];
}
