"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { ChoiceList } from "../../controls/choice-list.tsx";
import type { ChoiceProps } from "../../controls/choice-props.ts";
import type { OptionValue } from "../../controls/options.ts";

export interface ChecklistProps extends ChoiceProps {
  /** The values of the ticked options, in the order in which they were ticked. Default: `[]`. */
  value: readonly OptionValue[];
}

export function ChecklistView({ value, setProps, ...props }: ViewProps<ChecklistProps>): ReactNode {
  return <ChoiceList {...props} type="checkbox" chosen={value} onChoose={(value) => setProps({ value })} />;
}
