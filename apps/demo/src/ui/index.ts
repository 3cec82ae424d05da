export { Avatar } from "./Avatar.js";
export { CheckList } from "./CheckList.js";
export { Paragraph } from "./Paragraph.js";
