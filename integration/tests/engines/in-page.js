// Runs in each engine before the demo's own code, after Testing Library's bundle.
const page = globalThis;

page.logged = [];
page.addEventListener("error", ({ message }) => page.logged.push(message));
page.addEventListener("unhandledrejection", ({ reason }) => page.logged.push(String(reason)));
page.console.error = page.console.warn = (...parts) => page.logged.push(parts.join(" "));

// None of these desktop builds has a share sheet.
page.shared = [];
page.navigator.canShare = () => true;
page.navigator.share = async (data) => void page.shared.push(data);

/** The elements of a role, by a name or the source of a pattern. */
page.byRole = (role, name) =>
  page.TestingLibraryDom.queryAllByRole(page.document.body, role, {
    name: name ? RegExp(`^(?:${name})$`) : undefined,
  }).filter((element) => !element.closest("[inert]"));

page.isAtRest = () =>
  page.document
    .getAnimations()
    .every(
      ({ playState, timeline }) => playState !== "running" || timeline !== page.document.timeline,
    );

/** The middle of the one element of this role and name, once a click there would reach it. */
function reachablePoint(role, name) {
  const [element, another] = page.byRole(role, name);
  if (!element || another || !page.isAtRest()) return null;
  const { x, y, width, height } = element.getBoundingClientRect();
  const point = [x + width / 2, y + height / 2].map(Math.round);
  return element.contains(page.document.elementFromPoint(...point)) ? point : null;
}

const nextFrame = () => new Promise((resolve) => page.requestAnimationFrame(resolve));

/** That point, if a frame leaves it in place: an animation can be over before its end is laid out. */
page.clickPoint = async (role, name) => {
  const before = reachablePoint(role, name);
  await nextFrame().then(nextFrame);
  return String(before) === String(reachablePoint(role, name)) ? before : null;
};
