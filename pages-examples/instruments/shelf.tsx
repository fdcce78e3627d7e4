import type { ReactNode } from "react";

/** Instruments side by side, under a heading if there is one. */
export function Shelf({ title, children }: { readonly title?: string; readonly children: ReactNode }) {
  return (
    <>
      {title && <h2>{title}</h2>}
      <div style={{ display: "flex", flexWrap: "wrap", alignItems: "flex-start", gap: "1.5rem 2rem" }}>{children}</div>
    </>
  );
}

export const [GREEN, AMBER, RED, VIOLET] = ["#22a565", "#f0b429", "#e5484d", "#9a5ce0"];
