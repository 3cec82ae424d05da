import type { Metadata, Viewport } from "next";
import type { ReactElement } from "react";
import "react-swiftui-toolbar/styles.css";
import { Shell } from "@/components/Shell";

export const metadata: Metadata = { title: "Books", icons: "data:," };
export const viewport: Viewport = { viewportFit: "cover" };

export default function RootLayout({ children }: LayoutProps<"/">): ReactElement {
  return (
    <html lang="en">
      <body style={{ margin: 0 }}>
        <Shell>{children}</Shell>
      </body>
    </html>
  );
}
