import { Component, type ReactNode, Suspense } from "react";
import { Button, ContentUnavailableView, SystemImage } from "react-swiftui-toolbar";

interface LoadBoundaryProps {
  /** Names the part in the message. */
  what: string;
  children: ReactNode;
}

interface LoadBoundaryState {
  advice?: string;
}

/** A failed `import()` has no type of its own. These are Chrome's and Firefox's, Safari's and Vite's words. */
const LOAD_FAILURE = /dynamically imported module|module script failed|Unable to preload/;

/** Waits for a part that loads on demand, and offers a reload when it fails to load or to render. */
export class LoadBoundary extends Component<LoadBoundaryProps, LoadBoundaryState> {
  override state: LoadBoundaryState = {};

  static getDerivedStateFromError(error: unknown): LoadBoundaryState {
    return {
      advice: LOAD_FAILURE.test(String(error))
        ? "Check your connection, and try again."
        : "Something went wrong in the demo. The browser’s console has the details.",
    };
  }

  override render(): ReactNode {
    if (!this.state.advice) return <Suspense>{this.props.children}</Suspense>;
    return (
      <ContentUnavailableView
        icon={<SystemImage name="exclamationmark.triangle" />}
        title={`The ${this.props.what} could not be shown`}
        description={this.state.advice}
      >
        <Button onClick={() => location.reload()}>Reload</Button>
      </ContentUnavailableView>
    );
  }
}
