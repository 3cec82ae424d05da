import { Component } from "react";

/** Calls `run` when its owner re-renders, before React changes the DOM. No hook runs that early. */
export class BeforeCommit extends Component<{ run: () => void }> {
  override getSnapshotBeforeUpdate(): null {
    this.props.run();
    return null;
  }

  /** React requires it beside `getSnapshotBeforeUpdate`. */
  override componentDidUpdate(): void {}

  override render(): null {
    return null;
  }
}
