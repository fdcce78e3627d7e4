import type { Call } from "../graph/call.ts";
import type { Instance } from "../graph/wiring.ts";

type Timer = ReturnType<typeof setTimeout>;

/** `debounce` and `throttle`: the timers that hold back a call which is otherwise ready. */
export class Gates {
  private readonly debouncing = new Map<string, Timer>();
  private readonly cooling = new Map<string, Timer>();
  /** A call that is triggered again is a new object, and so starts its wait anew. */
  private readonly waited = new WeakMap<Call, "waiting" | "due">();

  constructor(private readonly onOpen: () => void) {}

  isOpen({ key, signature }: Instance, call: Call): boolean {
    if (this.cooling.has(key)) return false;
    if (!signature.debounce || (call.initial && call.triggers.size === 0)) return true;
    if (!this.waited.has(call)) {
      this.waited.set(call, "waiting");
      this.after(this.debouncing, key, signature.debounce, () => this.waited.set(call, "due"));
    }
    return this.waited.get(call) === "due";
  }

  started({ key, signature }: Instance): void {
    if (signature.throttle) this.after(this.cooling, key, signature.throttle);
  }

  private after(timers: Map<string, Timer>, key: string, delay: number, then?: () => void): void {
    clearTimeout(timers.get(key));
    const timer = setTimeout(() => {
      timers.delete(key);
      then?.();
      this.onOpen();
    }, delay);
    timers.set(key, timer);
  }
}
