import type { ReactElement } from "react";
import { createRoot } from "react-dom/client";

export const container = document.getElementById("root") as HTMLElement;

export function show(scene: ReactElement): void {
  createRoot(container).render(scene);
}
