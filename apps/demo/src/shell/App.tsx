import { type ReactElement, useLayoutEffect } from "react";
import { CATALOG } from "../catalog.js";
import { Gallery } from "./Gallery.js";
import { useRoute } from "./useRoute.js";
import { Workbench } from "./Workbench.js";
import "./App.css";

export function App(): ReactElement {
  const [{ address, settings }, changeSettings] = useRoute();
  const entry = CATALOG.find((screen) => screen.address === address);

  useLayoutEffect(() => {
    document.title = `${entry?.title ?? "Gallery"} · react-swiftui-toolbar`;
    document.documentElement.style.colorScheme =
      settings.scheme === "system" ? "" : settings.scheme;
  }, [entry, settings.scheme]);

  return entry ? (
    <Workbench entry={entry} settings={settings} onSettingsChange={changeSettings} />
  ) : (
    <Gallery settings={settings} unknownAddress={address} />
  );
}
