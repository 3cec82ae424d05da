/** What can be shared: text, an address, a file, or the Web Share API's own record. */
export type Shareable = string | URL | File | ShareData;

export type ShareOutcome = "shared" | "copied" | "downloaded";

const DOWNLOAD_GRACE_MS = 60_000;

export function toShareData(item: Shareable): ShareData {
  if (typeof item === "string") return { text: item };
  if ("href" in item) return { url: item.href };
  return "size" in item ? { files: [item] } : item;
}

function download(file: File, document: Document): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

/** Hands `data` to the system's share sheet; without one, downloads its files or copies its text. */
export async function share(data: ShareData, document: Document): Promise<ShareOutcome> {
  if (typeof navigator.share === "function" && navigator.canShare?.(data) !== false) {
    await navigator.share(data);
    return "shared";
  }
  if (data.files?.length) {
    for (const file of data.files) download(file, document);
    return "downloaded";
  }
  if (!navigator.clipboard) {
    throw new Error(
      "This page has no share sheet and no clipboard, as it is not secure. Serve it over HTTPS.",
    );
  }
  await navigator.clipboard.writeText([data.title, data.text, data.url].filter(Boolean).join("\n"));
  return "copied";
}
