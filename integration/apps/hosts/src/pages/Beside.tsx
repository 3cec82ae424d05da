import { type ReactElement, useState } from "react";
import { Library } from "../Library";

function Pane({ name, tint }: { name: string; tint: string }): ReactElement {
  const [pane, setPane] = useState<HTMLElement | null>(null);
  return (
    <section ref={setPane} aria-label={name} style={{ width: 390, height: 600 }}>
      <Library tint={tint} portalContainer={pane} />
    </section>
  );
}

/** Two stacks, beside ordinary content of the page's own. */
export default function Beside(): ReactElement {
  return (
    <div style={{ display: "flex", gap: 20 }}>
      <Pane name="First" tint="rgb(200, 0, 0)" />
      <Pane name="Second" tint="rgb(0, 120, 0)" />
      <aside>
        <h1>Outside</h1>
        <p data-platform="mac" data-state="open" data-keyboard="over">
          Text with <a href="#link">a link</a>.
        </p>
        <div role="toolbar" aria-label="Outside" data-bar="top">
          <button aria-pressed="true">Outside</button>
          <input aria-label="Outside" type="search" />
          <svg width="20" height="20" />
        </div>
      </aside>
    </div>
  );
}
