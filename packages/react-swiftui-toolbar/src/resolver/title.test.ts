import { expect, test } from "vitest";
import { resolveTitle, type TitleCandidate } from "./index.js";

const own: TitleCandidate = { slot: "title", isDefault: true };
const title: TitleCandidate = { slot: "title" };
const subtitle: TitleCandidate = { slot: "subtitle" };
const largeTitle: TitleCandidate = { slot: "largeTitle" };
const largeSubtitle: TitleCandidate = { slot: "largeSubtitle" };

test("a title item replaces the navigation title, large and inline", () => {
  const { large, inline } = resolveTitle([title, own], "large", { platform: "iphone" });
  expect([large.title, inline.title]).toEqual([[title], [title]]);
});

test("the large placements win only while the title is large", () => {
  const resolved = resolveTitle([own, subtitle, largeTitle, largeSubtitle], "large", {
    platform: "ipad",
  });
  expect(resolved.large).toEqual({ title: [largeTitle], subtitle: [largeSubtitle] });
  expect(resolved.inline).toEqual({ title: [own], subtitle: [subtitle] });
});

test("on mac they show only where nothing else gives a title or a subtitle", () => {
  const resolved = resolveTitle([own, largeTitle, largeSubtitle], "large", { platform: "mac" });
  expect(resolved).toMatchObject({ mode: "inline", zone: "leading" });
  expect(resolved.inline).toEqual({ title: [own], subtitle: [largeSubtitle] });
});

test("of two navigation titles the last wins", () => {
  const later = { ...own };
  const [winner, ...others] = resolveTitle([own, later], "inline", { platform: "iphone" }).inline
    .title;
  expect(winner).toBe(later);
  expect(others).toEqual([]);
});

test.each([
  ["inline", { platform: "iphone", toolbarRole: "editor" }, "center"],
  ["inline", { platform: "ipad" }, "center"],
  ["inline", { platform: "ipad", toolbarRole: "editor" }, "leading"],
  ["inlineLarge", { platform: "iphone" }, "leading"],
] as const)("an %s title under %j is placed in the %s zone", (mode, context, zone) => {
  expect(resolveTitle([own], mode, context).zone).toBe(zone);
});
