import type { DashComponent } from "../../dash-runtime/client/index.ts";

/** A component whose narrowed ids hold it to the props that make such values: see `DashComponent`. */
export type Demanding<Component, Demands> =
  Component extends DashComponent<infer Name, infer Written, infer Values, infer Main>
    ? DashComponent<Name, Written, Values, Main, Demands>
    : never;
