/** What can be shared: text, an address, a file, or the Web Share API's own record. */
export type Shareable = string | URL | File | ShareData;

type ShareOutcome = "shared" | "copied" | "downloaded";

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

/** Whether the share sheet has refused the data itself, so that trying again is of no use. */
function isRefusal(error: unknown, hadActivation: boolean): boolean {
  const name = (error as Error | undefined)?.name;
  // Chrome refuses file types with NotAllowedError, although `canShare` accepts them, and answers
  // InvalidStateError for as long as an earlier share has not settled.
  if (name === "NotAllowedError") return hadActivation;
  return name === "TypeError" || name === "InvalidStateError";
}

/**
 * Hands `data` to the system's share sheet. If there is none, or it refuses, downloads the files or
 * copies the text. `isLate` says that the data was not ready during the press.
 */
export async function share(
  data: ShareData,
  document: Document,
  isLate: boolean,
): Promise<ShareOutcome> {
  if (typeof navigator.share === "function" && navigator.canShare?.(data) !== false) {
    // Read first, since sharing consumes it. Late text waits for a press, which copying needs too.
    const hadActivation = !isLate || (!!data.files?.length && !!navigator.userActivation?.isActive);
    try {
      await navigator.share(data);
      return "shared";
    } catch (error) {
      if (!isRefusal(error, hadActivation)) throw error;
    }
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
