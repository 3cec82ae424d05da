import { expect, onTestFinished, test, vi } from "vitest";
import { render } from "../../../../../testing/render.tsx";
import {
  Button,
  FilterToggleButton,
  NavigationSplitView,
  Searchable,
  ToolbarAppearance,
} from "../../index.js";
import core from "../../styles/core.css?inline";
import search from "../../components/search/search.css?inline";

test("each missing part of the stylesheet is named once, and no part that is there", async () => {
  const whole = [...document.styleSheets];
  for (const sheet of whole) sheet.disabled = true;
  const parts = new CSSStyleSheet();
  parts.replaceSync(core + search);
  document.adoptedStyleSheets.push(parts);
  onTestFinished(() => whole.forEach((sheet) => (sheet.disabled = false)));
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});

  const screen = (
    <>
      <Searchable />
      <ToolbarAppearance background="red" />
      <Button>Save</Button>
      <FilterToggleButton />
    </>
  );
  render(<NavigationSplitView sidebar={screen} detail={screen} />);

  const named = () =>
    warn.mock.calls.map(([text]) => /styles\/([\w-]+)\.css/.exec(text)?.[1]).sort();
  await expect
    .poll(named)
    .toEqual(["appearance", "controls", "filter-toggle", "presentation", "split-view"]);
});
