const segmenter = new Intl.Segmenter();

/** The length as a person counts it: an emoji or an accented letter is one, however it is encoded. */
export function countCharacters(text: string): number {
  const segments = segmenter.segment(text)[Symbol.iterator]();
  let count = 0;
  while (!segments.next().done) count++;
  return count;
}
