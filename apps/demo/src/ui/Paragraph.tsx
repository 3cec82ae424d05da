import type { ComponentProps, ReactElement } from "react";
import "./Paragraph.css";

export interface ParagraphProps extends ComponentProps<"p"> {
  /** Smaller and grey, for a hint. */
  secondary?: boolean;
}

/** Running text within the screen's margins. */
export function Paragraph({ secondary, ...props }: ParagraphProps): ReactElement {
  return <p className="ui-paragraph" data-secondary={secondary || undefined} {...props} />;
}
