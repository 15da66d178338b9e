"use client";

import { Component, type ReactNode } from "react";

/** Swallows what its child throws in the browser. On the server there are no boundaries, and the throw sets the status. */
export class StatusBoundary extends Component<{ children: ReactNode }, { thrown: boolean }> {
  override state = { thrown: false };

  static getDerivedStateFromError(): { thrown: boolean } {
    return { thrown: true };
  }

  override render(): ReactNode {
    return this.state.thrown ? null : this.props.children;
  }
}
