import { type ReactElement, type SyntheticEvent, useState } from "react";
import { createPortal } from "react-dom";
import { Library } from "../Library";
import { addStyles } from "../styles";

/** The code runs in the outer window and the elements live in the inner one, as in a page builder. */
export default function Frame(): ReactElement {
  const [body, setBody] = useState<HTMLElement>();
  async function fill(event: SyntheticEvent<HTMLIFrameElement>): Promise<void> {
    const inner = event.currentTarget.contentDocument!;
    inner.body.style.margin = "0";
    await addStyles(inner.head, ["library"]);
    setBody(inner.body);
  }
  return (
    <>
      <iframe title="Frame" srcDoc="<!doctype html>" width={390} height={700} onLoad={fill} />
      {body && createPortal(<Library portalContainer={body} />, body)}
    </>
  );
}
