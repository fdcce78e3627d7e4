"use client";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";

export interface ConfirmDialogProps {
  /** The question. Default: none. */
  message?: string;
  /** Set it to `true` to open the dialog. It turns `false` when the user has answered. Default: `false`. */
  displayed: boolean;
  /** How often the user has chosen OK. Default: `0`. */
  submit_n_clicks: number;
  /** When the user last chose OK, in milliseconds since 1970. Default: `-1`. */
  submit_n_clicks_timestamp: number;
  /** How often the user has cancelled. Default: `0`. */
  cancel_n_clicks: number;
  /** When the user last cancelled, in milliseconds since 1970. Default: `-1`. */
  cancel_n_clicks_timestamp: number;
}

export interface ConfirmDialogProviderProps extends ConfirmDialogProps {
  /** What opens the dialog when it is clicked. A button works by keyboard too. Default: none. */
  children?: ReactNode;
}

export function ConfirmDialogView(props: ViewProps<ConfirmDialogProps>): null {
  const { message, displayed, submit_n_clicks, cancel_n_clicks, setProps } = props;
  const ask = useEffectEvent(() => {
    setProps(
      window.confirm(message ?? "")
        ? { displayed: false, submit_n_clicks: submit_n_clicks + 1, submit_n_clicks_timestamp: Date.now() }
        : { displayed: false, cancel_n_clicks: cancel_n_clicks + 1, cancel_n_clicks_timestamp: Date.now() },
    );
  });
  useEffect(() => {
    if (!displayed) return;
    // The dialog stops the page, so React must have finished with this change first.
    const timer = setTimeout(ask);
    return () => clearTimeout(timer);
    // An answer may be met at once by a callback that asks again, so that `displayed` is never drawn as false.
  }, [displayed, submit_n_clicks, cancel_n_clicks]);
  return null;
}

export function ConfirmDialogProviderView({ children, ...dialog }: ViewProps<ConfirmDialogProviderProps>): ReactNode {
  return (
    <span
      id={dialog.id}
      onClick={({ target, currentTarget }) => {
        const missed = target === currentTarget && currentTarget.childElementCount > 0;
        if (!missed && !(target as Element).closest(":disabled")) dialog.setProps({ displayed: true });
      }}
    >
      {children}
      <ConfirmDialogView {...dialog} />
    </span>
  );
}
