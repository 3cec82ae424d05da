/** Opens the system's picker for pictures. Resolves with none when it is cancelled. */
export function chooseFiles({ multiple }: { multiple: boolean }): Promise<File[]> {
  const input = document.createElement("input");
  Object.assign(input, { type: "file", accept: "image/*", multiple });
  // Safari may collect an input that is not in the document before it reports its files.
  input.hidden = true;
  document.body.append(input);
  return new Promise<File[]>((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  }).finally(() => input.remove());
}
