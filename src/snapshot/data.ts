import { Component } from '../core/component.js';
import { Desktop } from '../core/desktop.js';
import { Page } from '../core/page.js';
import type { Session } from '../core/session.js';
import type { WebApp } from '../core/web-app.js';
import { addressOf } from '../zuml/model/address.js';
import type { Codec } from './codec.js';
import { decode, SnapshotException } from './format.js';
import { aroundDesktop, aroundSession } from './surroundings.js';
import { importModules, readTable, writeTable } from './table.js';

// The application's own data, tied to no page: it can be read after the markup has changed, or for another desktop.

const NO_PAGE: Codec = {
  name: 'none',
  partsOf(value) {
    const isOfPage =
      value instanceof Component || value instanceof Page || value instanceof Desktop || addressOf(value);
    if (isOfPage) throw new SnapshotException('is a part of one page');
    return null;
  },
  make: () => null,
};

const around = (webApp: WebApp, session: Session | null): Codec[] => [
  ...(session ? aroundDesktop(session) : aroundSession(webApp)),
  NO_PAGE,
];

export function writeData(value: unknown, webApp: WebApp, session: Session | null): Buffer {
  return writeTable('data', value, webApp, around(webApp, session));
}

export async function readData(bytes: Uint8Array, webApp: WebApp, session: Session | null): Promise<unknown> {
  const table = decode(bytes, 'data');
  await importModules(table, webApp);
  return readTable(table, webApp, around(webApp, session));
}
