import Link from "next/link";
import type { ReactNode } from "react";

export function Header({ children }: { readonly children?: ReactNode }) {
  return (
    <header className="gallery-header">
      <nav aria-label="Gallery">
        <Link href="/" className="gallery-brand">
          tsdash
        </Link>
        {children}
      </nav>
    </header>
  );
}
