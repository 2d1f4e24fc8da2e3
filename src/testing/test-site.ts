import type { Desktop } from '../core/desktop.js';
import type { UiException } from '../core/errors.js';
import { Site, type SiteObserver } from '../server/site.js';
import type { OpenOptions } from './open.js';

/** An application that lasts while it has an open page. */
export class TestSite implements SiteObserver {
  readonly site: Promise<Site>;
  readonly warnings: string[] = [];
  readonly failures = new WeakMap<Desktop, unknown[]>();
  openPages = 0;

  constructor(root: string, { lenient, settings }: OpenOptions) {
    // A test clicks faster than any user, and holds on to its components.
    const limits = { eventsPerSecond: Infinity, heapShare: Infinity, ...settings?.limits };
    this.site = Site.create(
      { ...settings, root, lenient: lenient ?? settings?.lenient, dev: true, store: 'memory', limits },
      this,
    );
  }

  failed(desktop: Desktop, error: unknown): void {
    this.failuresOf(desktop).push(error);
  }

  warned(warning: UiException): void {
    this.warnings.push(
      warning.location ? `${warning.location.toString()}: ${warning.reason}` : warning.reason,
    );
  }

  failuresOf(desktop: Desktop): unknown[] {
    if (!this.failures.has(desktop)) this.failures.set(desktop, []);
    return this.failures.get(desktop)!;
  }
}
