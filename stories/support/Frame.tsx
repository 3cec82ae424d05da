import { type ReactElement, type ReactNode, useState } from "react";
import { type Settings, ToolbarProvider } from "react-swiftui-toolbar";

interface FrameProps extends Pick<Settings, "platform" | "dir"> {
  colorScheme?: "light" | "dark";
  height: number | string;
  width?: number;
  children: ReactNode;
}

/** Gives a story its size and settings, and keeps its menus and sheets inside it. */
export function Frame({ height, width, children, ...settings }: FrameProps): ReactElement {
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const style = {
    position: "relative",
    height,
    width,
    colorScheme: settings.colorScheme,
    background: "Canvas",
    color: "CanvasText",
  } as const;

  return (
    <div ref={setFrame} dir={settings.dir} style={style}>
      {frame && (
        <ToolbarProvider {...settings} portalContainer={frame}>
          {children}
        </ToolbarProvider>
      )}
    </div>
  );
}
