import bootstrap from "bootstrap/dist/css/bootstrap.css?url";
import library from "react-swiftui-toolbar/styles.css?url";
import tailwind from "./tailwind.css?url";

export const NONCE = "test-nonce";

const SHEETS: Record<string, string> = { bootstrap, library, tailwind };

/** Links stylesheets by name, and resolves once they apply. */
export async function addStyles(parent: ParentNode, names: string[]): Promise<void> {
  const loading = names.map((name) => {
    const link = document.createElement("link");
    const href = new URL(SHEETS[name], location.href).href;
    parent.append(Object.assign(link, { rel: "stylesheet", href, nonce: NONCE }));
    return new Promise((resolve) => link.addEventListener("load", resolve));
  });
  await Promise.all(loading);
}
