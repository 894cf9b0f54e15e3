/**
 * Hints that something in the store has changed. Listeners read the store themselves, and also poll it,
 * so a lost hint costs only a little time.
 */
export interface Channel {
  publish(topic: string): void;
  /** Returns the function that unsubscribes. */
  subscribe(topic: string, listener: () => void): () => void;
  close(): Promise<void>;
}

/** Reaches this process alone. */
export class MemoryChannel implements Channel {
  private readonly listeners = new Map<string, Set<() => void>>();

  publish(topic: string): void {
    for (const listener of this.listeners.get(topic) ?? []) listener();
  }

  subscribe(topic: string, listener: () => void): () => void {
    const listeners = this.listeners.get(topic) ?? new Set();
    this.listeners.set(topic, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.listeners.delete(topic);
    };
  }

  async close(): Promise<void> {
    this.listeners.clear();
  }
}
