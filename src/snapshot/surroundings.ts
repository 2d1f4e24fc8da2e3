import { Component } from '../core/component.js';
import { Desktop } from '../core/desktop.js';
import { Page } from '../core/page.js';
import type { Scope } from '../core/scope.js';
import { Session } from '../core/session.js';
import { WebApp } from '../core/web-app.js';
import type { Codec } from './codec.js';
import { SnapshotException } from './format.js';

// Codecs for what lies around the saved objects. It is found again where the snapshot is read, never copied.

function needed<T>(value: T | null | undefined, what: string): T {
  if (value == null) throw new SnapshotException(`The snapshot refers to ${what}, which is not there.`);
  return value;
}

const isObject = (value: unknown): value is object => Object(value) === value;

/** A scope, its map of attributes, and the objects that those hold. */
function scopeCodec(name: string, type: new (...args: never[]) => Scope, scope: Scope | null): Codec {
  const held = new Map(
    [...(scope?._attributes ?? [])]
      .filter(([, value]) => isObject(value))
      .map(([key, value]) => [value, key]),
  );
  return {
    name,
    partsOf(value) {
      if (value instanceof type) return [];
      if (value === scope?._attributes) return [true];
      return held.has(value) ? [held.get(value)] : null;
    },
    make(key?: string | true) {
      const found = needed(scope, `the ${name}`);
      if (typeof key === 'string') return needed(found.getAttribute(key), `the ${name}'s attribute "${key}"`);
      return key ? found.attributes : found;
    },
  };
}

export function aroundSession(webApp: WebApp | null): Codec[] {
  const listeners: Codec = {
    name: 'setting',
    partsOf: (value) => (webApp?.listeners.includes(value) ? [webApp.listeners.indexOf(value)] : null),
    make: (index: number) => needed(webApp?.listeners[index], 'a listener in the settings'),
  };
  return [scopeCodec('application', WebApp, webApp), listeners];
}

export function aroundDesktop(session: Session | null): Codec[] {
  return [...aroundSession(session?.webApp ?? null), scopeCodec('session', Session, session)];
}

/** The one desktop or session whose fields the snapshot holds. No other desktop may be reached from it. */
export function subjectCodec(subject: Desktop | Session): Codec {
  return {
    name: 'subject',
    partsOf(value) {
      if (value === subject) return [];
      const desktop = value instanceof Component ? value.desktop : value;
      if (desktop instanceof Desktop && desktop !== subject)
        throw new SnapshotException('belongs to a desktop that is saved by itself');
      return null;
    },
    make: () => subject,
  };
}

export function aroundComponent(desktop: Desktop | null): Codec[] {
  const place: Codec = {
    name: 'place',
    partsOf(value) {
      if (value instanceof Desktop) return ['desktop'];
      if (value instanceof Page) return ['page', value.desktop.pages.indexOf(value)];
      return value instanceof Component && value.page
        ? [value.desktop!.id, value.uuid, value.toString()]
        : null;
    },
    make(kind: string, address: number | string, label: string) {
      if (kind === 'desktop') return desktop;
      if (kind === 'page') return needed(desktop?.pages[address as number] ?? desktop?.firstPage, 'a page');
      const found = desktop?.id === kind ? desktop.getComponentByUuidIfAny(address as string) : null;
      return needed(found, `${label} on the desktop where it was written`);
    },
  };
  return [place, ...aroundDesktop(desktop?.session ?? null)];
}
