import { Component, type ReactNode } from "react";

/** An error boundary that keeps the navigation usable when a page fails, such as when its script cannot be loaded. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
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
