import { propKey } from "../graph/ids.ts";
import type { Write } from "../graph/page.ts";
import type { Run } from "../graph/scheduler.ts";

/** A callback's `running` option. It follows from which runs exist, so no way of ending can leave a prop set. */
export class RunningProps {
  private resets = new Map<string, Write>();

  /** A result that writes such a prop itself has the last word. */
  finished({ instance, wrote }: Run): void {
    if (instance.running.length > 0) for (const key of wrote) this.resets.delete(key);
  }

  /** The writes that bring the props in line with these runs. */
  writesFor(runs: readonly Run[]): Write[] {
    const writes: Write[] = [];
    const resets = new Map<string, Write>();
    for (const { instance } of runs) {
      instance.signature.running?.forEach(({ target: { prop }, during, after }, at) => {
        for (const id of instance.running[at]?.ids ?? []) {
          const key = propKey(id, prop);
          if (!this.resets.has(key) && !resets.has(key)) writes.push([id, prop, during]);
          resets.set(key, [id, prop, after]);
        }
      });
    }
    for (const [key, reset] of this.resets) if (!resets.has(key)) writes.push(reset);
    this.resets = resets;
    return writes;
  }
}
