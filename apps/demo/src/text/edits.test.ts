import { describe, expect, it } from "vitest";
import { cycleChecklist, indent, insertAfter, outdent } from "./edits.js";

/** Runs an editor on text whose selection is written in square brackets. */
function run(editor, marked) {
  const text = marked.replace(/[[\]]/g, "");
  const edit = editor(text, { start: marked.indexOf("["), end: marked.indexOf("]") - 1 });
  const result = text.slice(0, edit.range.start) + edit.text + text.slice(edit.range.end);
  const { start, end } = edit.selection;
  return `${result.slice(0, start)}[${result.slice(start, end)}]${result.slice(end)}`;
}

describe.each([
  ["indent", indent, "[]", "\t[]"],
  ["indent", indent, "[]\nb", "\t[]\nb"],
  ["indent", indent, "a\nb[c\nd]e\nf", "a\n\tb[c\n\td]e\nf"],
  ["indent", indent, "[a\n]b", "\t[a\n]b"],
  ["outdent", outdent, "\t\ta[b]", "\ta[b]"],
  ["outdent", outdent, "a\n[]\tb", "a\n[]b"],
  ["outdent", outdent, "[a\n    b]", "[a\nb]"],
  ["checklist", cycleChecklist, "\t[a\nb]", "\t☐ [a\n☐ b]"],
  ["checklist", cycleChecklist, "☐ [a\nb]", "☐ [a\n☐ b]"],
  ["checklist", cycleChecklist, "☐ a[]", "☑ a[]"],
  ["checklist", cycleChecklist, "☑ a[]", "a[]"],
  ["insert", insertAfter("now"), "[]", "now[]"],
  ["insert", insertAfter("now"), "due[]", "due now[]"],
  ["insert", insertAfter("now"), "[due]!", "[due] now!"],
])("%s", (_name, editor, before, after) => {
  it(`turns ${JSON.stringify(before)} into ${JSON.stringify(after)}`, () => {
    expect(run(editor, before)).toBe(after);
  });
});
