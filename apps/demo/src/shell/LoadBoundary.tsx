import { Component, type ReactNode, Suspense } from "react";
import { Button, SystemImage } from "react-swiftui-toolbar";
import { EmptyState } from "../ui/index.js";

interface LoadBoundaryProps {
  /** Names the part in the message. */
  what: string;
  children: ReactNode;
}

/** Waits for a part that loads on demand, and offers a reload when it fails. */
export class LoadBoundary extends Component<LoadBoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return <Suspense>{this.props.children}</Suspense>;
    return (
      <EmptyState
        icon={<SystemImage name="exclamationmark.triangle" />}
        title={`The ${this.props.what} could not be shown`}
        action={<Button onClick={() => location.reload()}>Reload</Button>}
      >
        Check your connection, and try again.
      </EmptyState>
    );
  }
}
