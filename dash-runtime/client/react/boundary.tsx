"use client";
import { Component, type ReactNode } from "react";
import { messageOf } from "../../graph/errors.ts";

interface BoundaryProps {
  readonly id: string | undefined;
  readonly name: string;
  /** When this changes, the view gets another try. */
  readonly props: unknown;
  readonly children: ReactNode;
}

interface BoundaryState {
  readonly props?: unknown;
  readonly caught?: { readonly error: unknown };
}

/** Next.js steers by throwing: `redirect()`, `notFound()` and their like. */
function isNavigation(error: unknown): boolean {
  return error instanceof Error && "digest" in error && /^(NEXT_|BAILOUT_)/.test(String(error.digest));
}

/** A view that throws takes down only itself. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromProps({ props }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return props === state.props ? null : { props, caught: undefined };
  }

  static getDerivedStateFromError(error: unknown): BoundaryState {
    if (isNavigation(error)) throw error;
    return { caught: { error } };
  }

  override render(): ReactNode {
    const { id, name, children } = this.props;
    const { caught } = this.state;
    if (!caught) return children;
    return (
      <span id={id} role="alert" className="dash-broken">
        This {name} could not be drawn: {messageOf(caught.error)}
      </span>
    );
  }
}
