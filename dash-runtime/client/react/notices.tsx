"use client";
import { useCallback, useSyncExternalStore, type ReactNode } from "react";
import { ROOT } from "../../graph/page.ts";
import { pushTo } from "../../graph/plain.ts";
import type { Session } from "../session.ts";
import type { FailedCall } from "../status.ts";

const NONE: readonly FailedCall[] = [];
const MOST_SHOWN = 3;

/** The failures on a page, one notice for each message. */
export function Notices({ session }: { readonly session: Session }): ReactNode {
  const { status } = session;
  const subscribe = useCallback((listener: () => void) => status.listeners.add(ROOT, listener), [status]);
  const failures = useSyncExternalStore(
    subscribe,
    () => status.failures,
    () => NONE,
  );
  if (failures.length === 0) return null;

  const byMessage = new Map<string, FailedCall[]>();
  for (const failed of failures) pushTo(byMessage, failed.failure.message, failed);
  return (
    <div className="dash-notices">
      {[...byMessage].slice(-MOST_SHOWN).map(([message, failed]) => (
        <Notice key={message} session={session} message={message} failed={failed} />
      ))}
    </div>
  );
}

function Notice({
  session,
  message,
  failed,
}: {
  readonly session: Session;
  readonly message: string;
  readonly failed: readonly FailedCall[];
}): ReactNode {
  const references = failed.flatMap(({ failure }) => failure.reference ?? []);
  const outdated = failed.some(({ failure }) => failure.kind === "outdated");
  return (
    <div className="dash-notice" role="alert">
      <p>
        {message}
        {references.length > 0 && <small>Reference: {references.slice(0, MOST_SHOWN).join(", ")}</small>}
      </p>
      <button
        type="button"
        onClick={() => {
          if (outdated) location.reload();
          else session.retry(failed);
        }}
      >
        {outdated ? "Reload" : "Retry"}
      </button>
      <button
        type="button"
        aria-label="Dismiss"
        onClick={() => {
          session.dismiss(failed);
        }}
      >
        ×
      </button>
    </div>
  );
}
