import Link from "next/link";
import type { ReactNode } from "react";
import { dcc } from "tsdash";

export function Header({ children }: { readonly children?: ReactNode }) {
  return (
    <header className="gallery-header">
      <nav aria-label="Gallery">
        <Link href="/" className="gallery-brand">
          tsdash
        </Link>
        {children}
      </nav>
      <dcc.ThemeSwitch />
    </header>
  );
}
