import { dcc } from "tsdash";

/** The shell places it, and both pages read it. */
export const rate = dcc.Slider.id("rate");
