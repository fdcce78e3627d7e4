"use client";
/** The developer tools' button and panel. Only `next dev` loads this module. */
import { use, useCallback, useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import { ScopeContext } from "../client/react/context.ts";
import type { Session } from "../client/session.ts";
import type { Signature } from "../graph/signature.ts";
import { signaturesOf } from "../wire/replay.ts";
import { CallDetails, describeCost } from "./call-details.tsx";
import "./devtools.css";
import { GraphDrawing } from "./graph-drawing.tsx";
import { startTracing, traceOf, type CallRecord, type Trace } from "./trace.ts";

startTracing();

type Tab = "Callbacks" | "Problems";

/** Outside React's state, so that the panel stays as it is across a hot reload. */
let lastTab: Tab | undefined;

export function Overlay(): ReactNode {
  const scope = use(ScopeContext);
  const [session, setSession] = useState<Session>();
  useEffect(() => setSession(scope?.session), [scope]);
  return session && <Panel session={session} trace={traceOf(session.scheduler)} />;
}

function Panel({ session, trace }: { readonly session: Session; readonly trace: Trace }): ReactNode {
  const subscribe = useCallback(
    (listener: () => void) => {
      trace.listeners.add(listener);
      return () => trace.listeners.delete(listener);
    },
    [trace],
  );
  useSyncExternalStore(subscribe, () => trace.version);

  const [tab, setTab] = useState(lastTab);
  useEffect(() => {
    lastTab = tab;
  }, [tab]);
  // A UserError has no stack. It is the app at work, not a fault to look into.
  const fault = trace.errors.find(({ failure }) => failure?.stack);
  const [seenFault, setSeenFault] = useState<CallRecord>();
  if (fault !== seenFault) {
    setSeenFault(fault);
    if (fault) setTab("Problems");
  }

  const problems = trace.errors.length + trace.warnings.size;
  const badge = problems > 0 && <span className="dash-dev-badge">{problems}</span>;
  if (!tab)
    return (
      <button
        type="button"
        className="dash-dev-toggle dash-popover"
        aria-label="Open the tsdash developer tools"
        onClick={() => setTab(problems > 0 ? "Problems" : "Callbacks")}
      >
        tsdash {badge}
      </button>
    );
  return (
    <section className="dash-dev dash-popover" aria-label="tsdash developer tools">
      <header>
        {(["Callbacks", "Problems"] as const).map((name) => (
          <button
            key={name}
            type="button"
            className="dash-dev-tab"
            aria-pressed={tab === name}
            onClick={() => setTab(name)}
          >
            {name} {name === "Problems" && badge}
          </button>
        ))}
        <button type="button" className="dash-dev-tab" onClick={() => setTab(undefined)}>
          Close
        </button>
      </header>
      {tab === "Problems" ? (
        <Problems trace={trace} />
      ) : (
        <Callbacks signatures={session.top ? signaturesOf(session.top.boot) : []} trace={trace} />
      )}
    </section>
  );
}

function Callbacks({
  signatures,
  trace,
}: {
  readonly signatures: readonly Signature[];
  readonly trace: Trace;
}): ReactNode {
  const [label, setLabel] = useState<string>();
  const selected = signatures.find((signature) => signature.label === label) ?? signatures[0];
  return (
    <div className="dash-dev-body">
      <div>
        <GraphDrawing
          signatures={signatures}
          trace={trace}
          selected={selected}
          onSelect={(signature) => setLabel(signature.label)}
        />
      </div>
      {selected && (
        <div className="dash-dev-calls">
          <strong>The {selected.label}</strong>
          {trace.of(selected).calls.map((call, at) => (
            <details key={call.number} open={at === 0}>
              <summary>
                #{call.number} {call.state}, {describeCost(call)}
              </summary>
              <CallDetails call={call} />
            </details>
          ))}
        </div>
      )}
    </div>
  );
}

function Problems({ trace }: { readonly trace: Trace }): ReactNode {
  const { errors, warnings } = trace;
  return (
    <div className="dash-dev-body">
      <div>
        {errors.map((call) => (
          <article key={`${call.label}${call.number}`} className="dash-dev-problem" data-kind="error">
            <strong>The {call.label} failed</strong>
            <CallDetails call={call} />
          </article>
        ))}
        {[...warnings].map((warning) => (
          <p key={warning} className="dash-dev-problem" data-kind="warning">
            {warning}
          </p>
        ))}
        {errors.length + warnings.size === 0 ? (
          <p>No errors and no warnings.</p>
        ) : (
          <button type="button" className="dash-button" onClick={() => trace.clearProblems()}>
            Clear
          </button>
        )}
      </div>
    </div>
  );
}
