export { Interval } from "./interval/index.ts";
export { Store } from "./store/index.ts";
