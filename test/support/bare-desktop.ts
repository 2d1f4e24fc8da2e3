import type { Component } from '../../src/core/component.js';
import { Desktop } from '../../src/core/desktop.js';
import { DEFAULT_LIMITS } from '../../src/core/limits.js';
import { Page } from '../../src/core/page.js';
import { Session } from '../../src/core/session.js';
import { WebApp, type WebAppOptions } from '../../src/core/web-app.js';
import type { Operation } from '../../src/protocol/messages.js';

/** A desktop with one page and no server, for tests of the component model itself. */
export function bareDesktop(options: Partial<WebAppOptions> = {}, shared?: Session) {
  const logged: string[] = [];
  const note = (_fields: object, message: string) => void logged.push(message);
  const log = { debug: note, info: note, warn: note, error: note };
  const defaults = {
    limits: DEFAULT_LIMITS,
    log,
    properties: {},
    listeners: [],
    locale: 'en',
    timeZone: 'UTC',
  };
  const session = shared ?? new Session(new WebApp({ ...defaults, ...options }), 'session');
  const desktop = new Desktop(session, `desktop${session._desktops.length}`, '/index.zul', '');
  const page = new Page(desktop, '/index.zul');
  page.id = 'P';
  const failures: unknown[] = [];
  desktop._peer = {
    isReceiving: false,
    flush() {},
    disconnect() {},
    end() {},
    fail: (error) => void failures.push(error),
  };
  /** What the browser would be sent now, without the descriptions of types. */
  const update = (): Operation[] => desktop._takeUpdate().filter(([op]) => op !== 'type');
  return { desktop, page, session, logged, failures, update };
}

export function holding<T extends Component>(parent: T, ...children: Component[]): T {
  for (const child of children) parent.appendChild(child);
  return parent;
}

export const idsOf = (components: Iterable<Component>): string =>
  [...components].map(({ id }) => id).join(' ');
