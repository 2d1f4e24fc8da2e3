import type { Changes } from '../core/changes.js';
import type { Component } from '../core/component.js';
import { outsideExecution } from '../core/current.js';
import { Desktop } from '../core/desktop.js';
import type { AuResponse } from '../core/request.js';
import type { Restorable } from '../core/saving.js';
import { Attributes } from '../core/scope.js';
import { Session } from '../core/session.js';
import type { WebApp } from '../core/web-app.js';
import { Loader } from '../zuml/loader.js';
import { decode, SnapshotException } from './format.js';
import { aroundDesktop, aroundSession, subjectCodec } from './surroundings.js';
import { importModules, readerOf, readTable, writeTable } from './table.js';

/** What the browser has yet to be told. A component with any change is simply sent anew. */
interface Unsent {
  placed: Changes['placed'];
  stale: Component[];
  responses: AuResponse[];
}

interface SavedDesktop {
  fields: object;
  unsent: Unsent | null;
}

function unsentOf(changes: Changes): Unsent {
  const { placed, invalidated, responses } = changes;
  const stale = [...changes.touched(), ...(invalidated ?? [])];
  return { placed, stale, responses: [...(responses?.values() ?? [])] };
}

function resend(desktop: Desktop, { placed, stale, responses }: Unsent): void {
  const changes = desktop._record();
  changes.placed = new Map([...(changes.placed ?? []), ...(placed ?? [])]);
  for (const component of stale) changes.invalidate(component);
  for (const response of responses) changes.respond(response, null);
}

/** Saves a desktop between two events. */
export function writeDesktop(desktop: Desktop): Buffer {
  if (desktop._turns.holder)
    throw new SnapshotException('A desktop cannot be saved in the middle of an event.');
  // These belong to the process. The browser is told of the types again as they are used.
  const { session, _peer, _turns, _changes, _knownTypes, ...fields } = desktop;
  const saved: SavedDesktop = { fields, unsent: _changes && unsentOf(_changes) };
  return writeTable('desktop', saved, session.webApp, [subjectCodec(desktop), ...aroundDesktop(session)]);
}

/** Brings a desktop back into its session, wholly or not at all. It has no peer yet. */
export async function readDesktop(bytes: Uint8Array, session: Session): Promise<Desktop> {
  const table = decode(bytes, 'desktop');
  await importModules(table, session.webApp);
  // In a new process, no page load may have imported the classes that the desktop's markup has yet to use.
  const { uiFactory } = session.webApp;
  if (uiFactory instanceof Loader) await uiFactory.prepare();
  const desktop = new Desktop(session, '', '', '');
  try {
    const around = [subjectCodec(desktop), ...aroundDesktop(session)];
    const reader = readerOf(table, session.webApp, around);
    const { fields, unsent } = reader.read() as SavedDesktop;
    Object.assign(desktop, fields);
    if (unsent) resend(desktop, unsent);
    for (const object of reader.objects as Partial<Restorable>[]) {
      if (typeof object.afterRestore === 'function')
        await outsideExecution(() => desktop.run(() => object.afterRestore!()));
    }
    return desktop;
  } catch (error) {
    desktop._isPassivated = true;
    desktop.destroy();
    throw error;
  }
}

/** Saves a session's attributes. One that cannot be saved is reported and left out, so that the others survive. */
export function writeSession(session: Session, report: (error: SnapshotException) => void): Buffer {
  const { webApp, _browserLocale } = session;
  const write = (entries: [string, unknown][], _unsaved?: string[]): Buffer => {
    const fields = { _browserLocale, _attributes: new Attributes(entries), _unsaved };
    return writeTable('session', fields, webApp, [subjectCodec(session), ...aroundSession(webApp)]);
  };
  const attempt = (entries: [string, unknown][]): Buffer | null => {
    try {
      return write(entries);
    } catch (error) {
      if (!(error instanceof SnapshotException)) throw error;
      if (entries.length === 1)
        report(new SnapshotException(`In the session, ${error.reason.replace(/^_attributes\./, '')}`));
      return null;
    }
  };
  const all = [...(session._attributes ?? [])];
  const whole = attempt(all);
  if (whole) return whole;
  const kept = all.filter((entry) => attempt([entry]));
  return write(
    kept,
    all.flatMap((entry) => (kept.includes(entry) ? [] : entry[0])),
  );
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
