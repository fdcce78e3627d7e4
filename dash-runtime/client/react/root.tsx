"use client";
import { unstable_isUnrecognizedActionError } from "next/navigation";
import { use, useEffect, useMemo, useRef, type ReactNode } from "react";
import { ROOT } from "../../graph/page.ts";
import { decode } from "../../wire/decode.ts";
import type { Action, Boot } from "../../wire/messages.ts";
import type { Packed } from "../../wire/packed.ts";
import { realBrowser } from "../browser.ts";
import { Session } from "../session.ts";
import { useNodeProps } from "./components.tsx";
import { SessionContext } from "./context.ts";
import { Notices } from "./notices.tsx";
import { toNode } from "./to-node.tsx";

/** A page. Each render on the server starts a session of its own. */
export function PageRoot({ boot, action }: { readonly boot: Boot; readonly action: Action }): ReactNode {
  const session = useMemo(
    () => new Session(boot, { action, isOutdated: unstable_isUnrecognizedActionError }, realBrowser),
    [boot, action],
  );
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // For an author's browser tests to wait on.
    element.current?.setAttribute("data-ready", "");
    return session.connect();
  }, [session]);
  const props = useNodeProps(session, ROOT);
  return (
    <SessionContext value={session}>
      <div ref={element} className="dash-page">
        {toNode(props?.children)}
        <Notices session={session} />
      </div>
    </SessionContext>
  );
}

/** The content of a Suspense boundary that came after the page. Its components join the page when it mounts. */
export function LateLayout({ id, layout }: { readonly id: string; readonly layout: Packed }): ReactNode {
  const session = use(SessionContext);
  const content = useMemo(() => decode(layout), [layout]);
  useEffect(() => session?.fill(id, content), [session, id, content]);
  return toNode(content);
}
