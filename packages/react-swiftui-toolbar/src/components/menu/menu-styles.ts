import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import css from "./menu.css?inline";

/** Styles the menus and rows in the document or shadow root that holds `node`. */
export function adoptMenuStyles(node: Node): void {
  adoptStyles(node, css);
}
