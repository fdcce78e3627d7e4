import type { ReactNode } from "react";
import { describeSize } from "../wire/envelope.ts";
import type { CallRecord } from "./trace.ts";

const size = (bytes: number) => (bytes < 1024 ? `${bytes} B` : describeSize(bytes));

export function describeCost({ milliseconds, sent, received }: CallRecord): string {
  return `${milliseconds === undefined ? "…" : Math.round(milliseconds)} ms ↑${size(sent)} ↓${size(received)}`;
}

export function CallDetails({ call }: { readonly call: CallRecord }): ReactNode {
  const { trigger, match, values, result, failure } = call;
  const parts = {
    Error: failure?.stack ?? failure?.message,
    Trigger: trigger,
    Match: match,
    Values: values,
    Result: result,
  };
  return (
    <dl className="dash-dev-details">
      {Object.entries(parts).map(
        ([name, text]) =>
          text && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                <pre>{text}</pre>
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}
