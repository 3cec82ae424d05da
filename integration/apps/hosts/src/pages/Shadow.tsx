import { type ReactElement, useCallback } from "react";
import { createRoot } from "react-dom/client";
import { Library } from "../Library";
import { addStyles } from "../styles";

export default function Shadow(): ReactElement {
  const mount = useCallback((host: HTMLElement | null) => {
    if (!host) return;
    const shadow = host.attachShadow({ mode: "open" });
    const container = shadow.appendChild(document.createElement("div"));
    void addStyles(shadow, ["library"]).then(() => {
      createRoot(container).render(<Library />);
    });
  }, []);
  return <div ref={mount} />;
}
