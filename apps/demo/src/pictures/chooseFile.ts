/** Opens the system's file picker. Resolves with nothing when it is cancelled. */
export function chooseFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  // Safari may collect an input that is not in the document before it reports its file.
  input.hidden = true;
  document.body.append(input);
  return new Promise<File | undefined>((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  }).finally(() => input.remove());
}
