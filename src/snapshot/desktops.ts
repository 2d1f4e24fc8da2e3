import type { Changes } from '../core/changes.js';
import type { Component } from '../core/component.js';
import { outsideExecution } from '../core/current.js';
import { Desktop } from '../core/desktop.js';
import type { AuResponse } from '../core/request.js';
import { Session } from '../core/session.js';
import type { WebApp } from '../core/web-app.js';
import { decode, SnapshotException } from './format.js';
import { aroundDesktop, aroundSession, subjectCodec } from './surroundings.js';
import { importModules, readTable, writeTable } from './table.js';

/** What the browser has yet to be told. A component with any change is simply sent anew. */
interface Unsent {
  placed: Changes['placed'];
  stale: Component[];
  responses: AuResponse[];
}

interface SavedDesktop {
  fields: object;
  unsent: Unsent | null;
  extra: unknown;
}

function unsentOf({ placed, changed, rawProps, relistened, invalidated, responses }: Changes): Unsent {
  const stale = [...changed.keys(), ...rawProps.keys(), ...relistened, ...invalidated];
  return { placed, stale, responses: [...responses.values()] };
}

function resend(desktop: Desktop, { placed, stale, responses }: Unsent): void {
  const changes = desktop._record();
  for (const [component, placement] of placed) changes.placed.set(component, placement);
  for (const component of stale) changes.invalidated.add(component);
  for (const response of responses) changes.respond(response, null);
}

/** Saves a desktop between two events. `extra` is the caller's own data, such as its message numbers. */
export function writeDesktop(desktop: Desktop, extra: unknown = null): Buffer {
  if (desktop._turns.holder)
    throw new SnapshotException('A desktop cannot be saved in the middle of an event.');
  // These belong to the process. The browser is told of the types again as they are used.
  const { session, _peer, _turns, _changes, _knownTypes, ...fields } = desktop;
  const saved: SavedDesktop = { fields, unsent: _changes && unsentOf(_changes), extra };
  return writeTable('desktop', saved, session.webApp, [subjectCodec(desktop), ...aroundDesktop(session)]);
}

/** Brings a desktop back into its session, wholly or not at all. It has no peer yet. */
export async function readDesktop(
  bytes: Uint8Array,
  session: Session,
): Promise<{ desktop: Desktop; extra: unknown }> {
  const table = decode(bytes, 'desktop');
  await importModules(table, session.webApp);
  const desktop = new Desktop(session, '', '', '');
  try {
    const around = [subjectCodec(desktop), ...aroundDesktop(session)];
    const { fields, unsent, extra } = readTable(table, session.webApp, around) as SavedDesktop;
    Object.assign(desktop, fields);
    desktop._subscriptions?.enlist();
    if (unsent) resend(desktop, unsent);
    return { desktop, extra };
  } catch (error) {
    session._desktops = session._desktops.filter((other) => other !== desktop);
    throw error;
  }
}

/** Saves a session's attributes and state, without its desktops and without its secret. */
export function writeSession(session: Session): Buffer {
  const { webApp, _id, _desktops, ...fields } = session;
  return writeTable('session', fields, webApp, [subjectCodec(session), ...aroundSession(webApp)]);
}

export async function readSession(bytes: Uint8Array, webApp: WebApp, id: string): Promise<Session> {
  const table = decode(bytes, 'session');
  await importModules(table, webApp);
  const session = new Session(webApp, id);
  return Object.assign(session, readTable(table, webApp, [subjectCodec(session), ...aroundSession(webApp)]));
}

/** Tells a desktop's roots, in a turn of its own, that it is about to leave memory or has come back. */
export function notifyRoots(
  desktop: Desktop,
  hook: 'sessionWillPassivate' | 'sessionDidActivate',
): Promise<void> {
  const notify = (): void => {
    for (const page of desktop.pages) for (const root of page.roots.toArray()) root[hook](page);
  };
  return outsideExecution(() => desktop.run(notify));
}
