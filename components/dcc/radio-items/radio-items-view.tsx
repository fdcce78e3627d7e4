"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { ChoiceList } from "../../controls/choice-list.tsx";
import type { ChoiceProps } from "../../controls/choice-props.ts";
import { chosenIn, type OptionValue } from "../../controls/options.ts";

export interface RadioItemsProps extends ChoiceProps {
  /** The value of the chosen option. Default: none. */
  value?: OptionValue;
}

export function RadioItemsView({ value, setProps, ...props }: ViewProps<RadioItemsProps>): ReactNode {
  return <ChoiceList {...props} type="radio" chosen={chosenIn(value)} onChoose={([value]) => setProps({ value })} />;
}
