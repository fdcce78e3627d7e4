import type { Metadata } from "next";
import type { ReactNode } from "react";

export const metadata: Metadata = {
  title: { default: "tsdash gallery", template: "%s · tsdash" },
  description: "Data apps in TypeScript: a layout and typed callbacks in one file.",
};

export default function RootLayout({ children }: { readonly children: ReactNode }) {
  return (
    // The theme switch sets data-theme here before React starts.
    <html lang="en" suppressHydrationWarning>
      <body>{children}</body>
    </html>
  );
}
