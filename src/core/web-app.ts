import type { DesktopListener } from './desktop-listener.js';
import { describe, UiException } from './errors.js';
import type { Limits } from './limits.js';
import { Scope } from './scope.js';
import type { Session } from './session.js';
import type { UiFactory } from './ui-factory.js';

export interface Logger {
  debug(fields: object, message: string): void;
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

/** The application's own texts. */
export interface LabelSource {
  /** Null where there is no such key for the locale or its fallbacks. */
  find(key: string, locale: string, args?: readonly unknown[]): string | null;
  /** Whether, in any locale, a key has this as its first part. */
  hasAnyUnder(name: string): boolean;
}

/** What holds the sessions' cookies and records. */
export interface SessionKeeper {
  ended(session: Session): void;
  /** `desktop` is the one that will fetch the new cookie; null while a page loads, which brings it along. */
  renewed(session: Session, desktop: string | null): void;
}

/** Makes an instance of one of the application's classes. With no result, the class is constructed as usual. */
export type Factory = (type: new (...args: unknown[]) => object) => object | null | undefined;

export interface WebAppOptions {
  create?: Factory | null;
  limits: Limits;
  log: Logger;
  /** ZK's library properties, such as `org.zkoss.zul.Button.mold`. */
  properties: Readonly<Record<string, string>>;
  listeners: readonly DesktopListener[];
  locale: string;
  timeZone: string;
}

/** An application as its components see it. Its attributes are the application scope. */
export class WebApp extends Scope {
  readonly limits: Limits;
  readonly log: Logger;
  readonly properties: ReadonlyMap<string, string>;
  /** They hear from every desktop. */
  readonly listeners: readonly DesktopListener[];
  /** For sessions that have none of their own. */
  readonly locale: string;
  readonly timeZone: string;
  /** The markup layer sets these two. */
  declare uiFactory: UiFactory;
  labels: LabelSource | null = null;
  /** @internal */ _sessionKeeper: SessionKeeper | null = null;
  /** @internal */ factory: Factory | null;
  /** Default molds by class name. */
  readonly molds = new Map<string, string>();

  constructor(options: WebAppOptions) {
    super();
    this.limits = options.limits;
    this.log = options.log;
    this.factory = options.create ?? null;
    this.properties = new Map(Object.entries(options.properties));
    this.listeners = options.listeners;
    this.locale = options.locale;
    this.timeZone = options.timeZone;
    for (const [name, value] of this.properties) {
      const className = /([^.]+)\.mold$/.exec(name)?.[1];
      if (className) this.molds.set(className, value);
    }
  }

  /** @internal Makes a view model, a composer or another class that markup names. */
  construct(type: new () => object): object {
    const made: unknown = this.factory?.(type) ?? new type();
    if (typeof made === 'object' && !(made instanceof Promise)) return made!;
    throw new UiException(
      `The setting "create" must give an instance of ${type.name} at once, but gave ${describe(made)}.`,
    );
  }

  get parentScope(): null {
    return null;
  }

  getProperty(name: string): string | null {
    return this.properties.get(name) ?? null;
  }
}
