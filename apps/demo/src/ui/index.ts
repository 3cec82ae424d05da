import "./direction.css";
import "./font.css";
import "./tokens.css";

export { Avatar } from "./Avatar.js";
export { CheckList } from "./CheckList.js";
export { Column } from "./Column.js";
export { EmptyState } from "./EmptyState.js";
export { CheckRow, SelectRow, SwitchRow, TextFieldRow, TodoRow } from "./fields.js";
export { List } from "./List.js";
export { Paragraph } from "./Paragraph.js";
export { ButtonRow, LinkRow, Row } from "./Row.js";
