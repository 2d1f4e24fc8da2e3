import type { Component } from './component.js';
import type { Event } from './event.js';

export interface Posted {
  event: Event;
  /** Null for every root. */
  target: Pick<Component, 'page' | 'serviceEvent'> | null;
}

interface Level {
  priority: number;
  items: Posted[];
  taken: number;
}

/** Events that wait for the current one: by priority, then in order. */
export class PostedEvents {
  /** How many were ever added, which is what the limit counts. */
  total = 0;
  private readonly levels: Level[] = [];

  add(posted: Posted, priority: number): void {
    this.total++;
    const index = this.levels.findLastIndex((level) => level.priority >= priority);
    const level = this.levels[index];
    if (level?.priority === priority) level.items.push(posted);
    else this.levels.splice(index + 1, 0, { priority, items: [posted], taken: 0 });
  }

  take(): Posted | null {
    const [level] = this.levels;
    if (!level) return null;
    const posted = level.items[level.taken++]!;
    if (level.taken === level.items.length) this.levels.shift();
    return posted;
  }

  isEmpty(): boolean {
    return this.levels.length === 0;
  }
}
