export const TITLE = "Inbox";
export const MENU_ROWS = ["Newest", "Oldest", "Unread"];
export const SHEET_TEXT = "New message";
