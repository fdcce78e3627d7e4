import { toJsxRuntime } from "hast-util-to-jsx-runtime";
import { common, createLowlight } from "lowlight";
import { useMemo, type ReactNode } from "react";
import { Fragment, jsx, jsxs } from "react/jsx-runtime";

const lowlight = createLowlight(common);

/** Some grammars take quadratic time, which a long enough block turns into a frozen page. */
const LONGEST_HIGHLIGHTED = 50_000;

export function Highlighted({ code, language }: { code: string; language: string }): ReactNode {
  return useMemo(() => {
    if (code.length > LONGEST_HIGHLIGHTED || !lowlight.registered(language)) return code;
    return toJsxRuntime(lowlight.highlight(language, code), { Fragment, jsx, jsxs }) as ReactNode;
  }, [code, language]);
}
