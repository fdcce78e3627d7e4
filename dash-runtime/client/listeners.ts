/** Subscriptions by component id. An id without listeners leaves no entry behind. */
export class Listeners {
  private readonly byId = new Map<string, Set<() => void>>();

  add(id: string, listener: () => void): () => void {
    const listeners = this.byId.get(id) ?? new Set();
    this.byId.set(id, listeners.add(listener));
    return () => {
      listeners.delete(listener);
      if (listeners.size === 0 && this.byId.get(id) === listeners) this.byId.delete(id);
    };
  }

  notify(id: string): void {
    for (const listener of this.byId.get(id) ?? []) listener();
  }
}
