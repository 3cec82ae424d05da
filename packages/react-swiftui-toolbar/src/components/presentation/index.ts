export { Alert } from "./Alert.js";
export { ConfirmationDialog } from "./ConfirmationDialog.js";
export { FullScreenCover } from "./FullScreenCover.js";
export { Popover } from "./Popover.js";
export { preloadOverlays } from "./preloadOverlays.js";
export { Sheet } from "./Sheet.js";
export type {
  AlertProps,
  ConfirmationDialogProps,
  Detent,
  FullScreenCoverProps,
  PopoverProps,
  SheetProps,
} from "./types.js";
