import type { ReactNode } from "react";

const MOST_SHOWN = 5;

/** Says why files were not taken or saved. It draws nothing if there is no problem. */
export function FileProblems({
  id,
  problems,
}: {
  readonly id?: string;
  readonly problems: readonly string[];
}): ReactNode {
  if (problems.length === 0) return null;
  return (
    <div id={id} className="dash-file-problems" role="alert">
      {problems.slice(0, MOST_SHOWN).map((problem, at) => (
        <div key={at}>{problem}</div>
      ))}
      {problems.length > MOST_SHOWN && <div>And {problems.length - MOST_SHOWN} more.</div>}
    </div>
  );
}
