import { Component, type ReactNode } from 'react';
import { reasonOf } from '../state/reason-of';
import { Banner } from './parts/banner';

/** A view that fails says so, and leaves the other views and the plan as they are. React offers this to classes only. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { reason?: string }> {
  override state: { reason?: string } = {};

  static getDerivedStateFromError(error: unknown): { reason: string } {
    return { reason: reasonOf(error) };
  }

  override render(): ReactNode {
    if (this.state.reason === undefined) return this.props.children;
    return (
      <Banner intent="error" title="This view cannot be shown.">
        {this.state.reason}
      </Banner>
    );
  }
}
