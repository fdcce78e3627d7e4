import { useMemo, type ReactNode } from "react";
import { clausesOf, partBeyond } from "../filter/header-filters.ts";
import { describeInvalid } from "../filter/parse.ts";
import { invalidConditions } from "../look/conditions.ts";
import { filteringOf } from "../state/model.ts";
import type { TableParts } from "./use-look.ts";

/** What is wrong with the table's settings or with the last edit, and any filter that the filter row cannot show. */
export function Messages({
  table,
  controller,
  message,
  scope,
}: TableParts & { message: string; scope: string }): ReactNode {
  const { props, model } = table;
  const { style_data_conditional, dropdown_conditional, tooltip_conditional } = props;
  const invalid = useMemo(
    () => invalidConditions({ style_data_conditional, dropdown_conditional, tooltip_conditional }),
    [style_data_conditional, dropdown_conditional, tooltip_conditional],
  );
  const filter = props.filter_action === "none" ? undefined : model.filter;
  const visible = model.visible.map(({ id }) => id);
  const unshown = filter?.valid
    ? partBeyond(visible, clausesOf(filter, filteringOf(props).joint))
    : filter && props.filter_query;
  const problems = [
    ...(filter?.valid === false ? [`The filter is ${describeInvalid(filter)}`] : []),
    ...model.columns.flatMap(({ problem }) => problem ?? []),
    ...invalid,
    message,
  ];
  return (
    <>
      <div id={`${scope}message`} role="status" className="dash-table-message">
        {problems.map((problem, at) => problem && <p key={at}>{problem}</p>)}
      </div>
      {unshown && (
        <p className="dash-table-query" data-invalid={!filter?.valid || undefined}>
          Filter: <code>{unshown}</code>
          <button
            type="button"
            className="dash-button"
            onClick={() => controller.update({ filter_query: "", page_current: 0 })}
          >
            Clear filters
          </button>
        </p>
      )}
    </>
  );
}
