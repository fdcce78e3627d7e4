export { Interval } from "./interval/index.ts";
export { Store } from "./store/index.ts";
export { Markdown } from "./markdown/index.ts";
export { Loading } from "./loading/index.ts";
