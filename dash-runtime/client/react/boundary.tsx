"use client";
import { Component, type ReactNode } from "react";
import { messageOf } from "../../graph/errors.ts";
import { exitDigestOf } from "../../wire/exit.ts";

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

/** A view that throws takes down only itself. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromProps({ props }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return props === state.props ? null : { props, caught: undefined };
  }

  static getDerivedStateFromError(error: unknown): BoundaryState {
    if (exitDigestOf(error)) throw error;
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
