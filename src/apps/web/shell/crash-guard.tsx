import { Component, type ReactNode } from "react";

/** Keeps the navigation when a page fails, as when its script cannot be fetched after an upgrade. */
export class CrashGuard extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <div className="placeholder whole-page" role="alert">
        <h1>This page could not be shown</h1>
        <p>The server may be out of reach, or may have been upgraded since this tab was opened.</p>
        <button type="button" className="button" onClick={() => location.reload()}>
          Reload
        </button>
      </div>
    );
  }
}
