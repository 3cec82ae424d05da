import type { ReactElement, ReactNode } from "react";
import "react-swiftui-toolbar/styles.css";

export const metadata = { title: "Inbox", icons: "data:," };

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body style={{ margin: 0 }}>{children}</body>
    </html>
  );
}
