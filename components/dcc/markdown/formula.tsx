import { useMemo, type ReactNode } from "react";
import temml from "temml";

/** TeX as MathML, which browsers typeset themselves. */
export function Formula({ tex, display }: { tex: string; display: boolean }): ReactNode {
  return useMemo(() => {
    try {
      // Without `trust`, the commands that write URLs, classes or styles are refused.
      const mathml = temml.renderToString(tex, {
        displayMode: display,
        throwOnError: true,
        trust: false,
        maxSize: [50, 500],
      });
      return <span dangerouslySetInnerHTML={{ __html: mathml }} />;
    } catch (error) {
      return (
        <code data-invalid="" title={error instanceof Error ? error.message.trim() : undefined}>
          {tex}
        </code>
      );
    }
  }, [tex, display]);
}
