export interface Range {
  start: number;
  end: number;
}

/** Puts `text` in the place of `range`, and then selects `selection`. */
export interface Edit {
  range: Range;
  text: string;
  selection: Range;
}

export type Editor = (text: string, selection: Range) => Edit;

const UNCHECKED = "☐ ";
const CHECKED = "☑ ";

/** The whole lines that a selection touches. One that ends at a line's start leaves that line out. */
function linesAround(text: string, { start, end }: Range): Range {
  const last = end > start && text[end - 1] === "\n" ? end - 1 : end;
  const lineEnd = text.indexOf("\n", last);
  return {
    start: text.slice(0, start).lastIndexOf("\n") + 1,
    end: lineEnd < 0 ? text.length : lineEnd,
  };
}

/** An editor that changes how lines begin, and keeps the same words selected. */
function editLineStarts(change: (lines: string[]) => string[]): Editor {
  return (text, selection) => {
    const range = linesAround(text, selection);
    const before = text.slice(range.start, range.end).split("\n");
    const after = change(before);
    const replacement = after.join("\n");
    const firstGrowth = after[0]!.length - before[0]!.length;
    const growth = replacement.length - (range.end - range.start);
    const start = Math.max(range.start, selection.start + firstGrowth);
    const end = Math.max(start, selection.end + growth);
    return { range, text: replacement, selection: { start, end } };
  };
}

export const indent: Editor = editLineStarts((lines) => lines.map((line) => `\t${line}`));

export const outdent: Editor = editLineStarts((lines) =>
  lines.map((line) => line.replace(/^(\t| {1,4})/, "")),
);

/** Plain lines get an empty box, empty boxes get a check, and checked lines become plain. */
export const cycleChecklist: Editor = editLineStarts((lines) => {
  const allHave = (box: string): boolean => lines.every((line) => line.trimStart().startsWith(box));
  const next = allHave(CHECKED) ? "" : allHave(UNCHECKED) ? CHECKED : UNCHECKED;
  return lines.map((line) => line.replace(/^(\s*)(?:[☐☑] )?/, `$1${next}`));
});

/** Inserts words at the caret, or after a selection, which stays as it is. */
export function insertAfter(words: string): Editor {
  return (text, selection) => {
    const { start, end } = selection;
    const spaced = /\S/.test(text.charAt(end - 1)) ? ` ${words}` : words;
    const caret = end + spaced.length;
    return {
      range: { start: end, end },
      text: spaced,
      selection: start < end ? selection : { start: caret, end: caret },
    };
  };
}
