import { lazy, type ReactElement, useState } from "react";
import { ToolbarProvider } from "react-swiftui-toolbar";
import type { CatalogEntry } from "../catalog.js";
import { GalleryHrefContext } from "./GalleryLink.js";
import { Header } from "./Header.js";
import { LoadBoundary } from "./LoadBoundary.js";
import { formatRoute, type Settings } from "./route.js";
import { SettingsBar } from "./SettingsBar.js";
import { useWideWindow } from "./useWideWindow.js";
import { WidthHandle } from "./WidthHandle.js";
import "./Workbench.css";

const Panels = lazy(() => import("./inspector/Panels.js"));

const WIDTHS = { iphone: 390, ipad: 820, mac: 920 };

interface WorkbenchProps {
  entry: CatalogEntry;
  settings: Settings;
  onSettingsChange: (change: Partial<Settings>) => void;
}

/**
 * A screen: the whole page on a phone, and on a wide window in a frame beside its settings and source.
 * Both are one tree, so the screen keeps its state when the window crosses over.
 */
export function Workbench({ entry, settings, onSettingsChange }: WorkbenchProps): ReactElement {
  const isFramed = useWideWindow();
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const { platform, scheme, dir, rules } = settings;
  const device = platform !== "auto" ? platform : entry.isWide ? "ipad" : "iphone";
  const width = settings.width ?? WIDTHS[device];

  return (
    <div className="workbench" data-framed={isFramed || undefined}>
      {isFramed && <Header entry={entry} settings={settings} />}
      {isFramed && <SettingsBar settings={settings} width={width} onChange={onSettingsChange} />}

      <ToolbarProvider
        platform={platform}
        colorScheme={scheme}
        dir={dir}
        rules={rules}
        portalContainer={(isFramed && frame) || undefined}
      >
        <div className="workbench-panes">
          <div className="workbench-stage" style={isFramed ? { inlineSize: width } : undefined}>
            <main ref={setFrame} className="workbench-frame" data-device={device} dir={dir}>
              <LoadBoundary key={entry.address} what="screen">
                <GalleryHrefContext
                  value={isFramed ? undefined : formatRoute({ address: "", settings })}
                >
                  <entry.Screen />
                </GalleryHrefContext>
              </LoadBoundary>
            </main>
            {isFramed && <WidthHandle onChange={(width) => onSettingsChange({ width })} />}
          </div>
          {isFramed && (
            <LoadBoundary what="inspector">
              <Panels entry={entry} />
            </LoadBoundary>
          )}
        </div>
      </ToolbarProvider>
    </div>
  );
}
