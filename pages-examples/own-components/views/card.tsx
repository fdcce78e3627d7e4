"use client";
import type { ReactNode } from "react";
import { useLoading, WatchLoading, type ViewProps } from "tsdash/client";

export interface CardProps {
  /** What stands in its top bar. */
  header?: ReactNode;
  children?: ReactNode;
  open: boolean;
}

export function CardView({ id, header, children, open, setProps }: ViewProps<CardProps>) {
  const isHeaderLoading = useLoading(id).includes("header");
  return (
    <section
      id={id}
      style={{ padding: 12, border: "1px solid var(--dash-border)", borderRadius: "var(--dash-radius)" }}
    >
      <WatchLoading>
        {(inside) => (
          <>
            <div style={{ display: "flex", flexWrap: "wrap", alignItems: "center", gap: 12 }}>
              <button type="button" aria-expanded={open} onClick={() => setProps({ open: !open })}>
                Details
              </button>
              {header}
              <small role="status">{(isHeaderLoading || inside.size > 0) && "Updating…"}</small>
            </div>
            <div hidden={!open}>{children}</div>
          </>
        )}
      </WatchLoading>
    </section>
  );
}
