export const BUTTON_LABELS = { cancel: "Cancel", close: "Close", done: "Done", edit: "Edit" };

export const LOAD_LABELS = { loadFailed: "Could not load. Try again or reload." };

export const PROGRESS_LABELS = { inProgress: "In progress" };

export const SHARE_LABELS = {
  share: "Share",
  shareAgain: "Ready. Press again to share.",
  shareFailed: "Could not share",
  copied: "Copied",
  downloaded: "Downloaded",
};
