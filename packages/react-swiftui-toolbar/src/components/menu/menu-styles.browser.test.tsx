import { createPortal } from "react-dom";
import { expect, onTestFinished, test } from "vitest";
import { render } from "../../../../../testing/render.tsx";
import { Button, Menu } from "../../index.js";

const hosts = {
  "a shadow root": (host: HTMLElement) => host.attachShadow({ mode: "open" }),
  "an iframe": (host: HTMLElement) =>
    host.appendChild(document.createElement("iframe")).contentDocument!.body,
};

test.each(Object.entries(hosts))(
  "a menu in %s brings its styles once, with no style element",
  async (_, createContainer) => {
    const host = document.body.appendChild(document.createElement("div"));
    onTestFinished(() => host.remove());
    const container = createContainer(host);
    const root = container.getRootNode() as Document | ShadowRoot;
    const menu = (key: string) => (
      <Menu key={key} label="Options" open>
        <Button>{key}</Button>
      </Menu>
    );
    const { rerender } = render(createPortal(menu("First"), container));
    await expect.poll(() => root.querySelector("[role=menuitem]")?.textContent).toBe("First");
    rerender(createPortal(menu("Second"), container));
    await expect.poll(() => root.querySelector("[role=menuitem]")?.textContent).toBe("Second");

    expect(root.querySelector<HTMLElement>("[role=menu]")!.offsetWidth).toBe(250);
    expect(root.adoptedStyleSheets).toHaveLength(1);
    expect(root.querySelector("style")).toBeNull();
  },
);
