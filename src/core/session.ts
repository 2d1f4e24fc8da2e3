import { addGetters, addSetters, type Getters, type Setters } from './beans.js';
import { currentDesktop } from './current.js';
import type { Desktop } from './desktop.js';
import { Scope } from './scope.js';
import type { WebApp } from './web-app.js';

export interface Session
  extends Getters<Session, 'webApp' | 'locale' | 'timeZone'>, Setters<Session, 'locale' | 'timeZone'> {}

/** One browser's stay in the application. Its attributes are shared by all of its tabs. */
export class Session extends Scope {
  /** @internal */ _desktops: readonly Desktop[] = [];
  /** @internal The attributes that its record lacks, because they cannot be saved. */ declare _unsaved?: string[];
  /** @internal */ _ended = false;
  /** @internal The browser's wishes. */ _browserLocale: string | null = null;

  constructor(
    readonly webApp: WebApp,
    /** @internal It names the session in the store, and is no secret. */ readonly _id: string,
  ) {
    super();
  }

  get parentScope(): Scope {
    return this.webApp;
  }

  /** A language tag. Unless set, it is the browser's. */
  get locale(): string {
    return (
      this.getAttribute<string>(Session.PREFERRED_LOCALE, true) ?? this._browserLocale ?? this.webApp.locale
    );
  }

  set locale(locale: string | null) {
    this.setAttribute(
      Session.PREFERRED_LOCALE,
      locale && Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0],
    );
  }

  /** An IANA name. Unless set, it is the application's. */
  get timeZone(): string {
    return this.getAttribute<string>(Session.PREFERRED_TIME_ZONE, true) ?? this.webApp.timeZone;
  }

  set timeZone(timeZone: string | null) {
    const checked = timeZone && new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    this.setAttribute(Session.PREFERRED_TIME_ZONE, checked);
  }

  /** Logs out: every desktop of the session ends, the current one after its event. */
  invalidate(): void {
    if (this._ended) return;
    this._ended = true;
    this.webApp._sessionKeeper?.ended(this);
    for (const desktop of this._desktops) desktop._endAfterTurn();
  }

  /** Call it at login. The browser gets a new cookie, so that whoever knew the old one gains nothing. */
  renewId(): void {
    const desktop = currentDesktop('renewId');
    this.webApp._sessionKeeper?.renewed(this, desktop._shown ? desktop.id : null);
    if (desktop._shown) desktop.callClient('renew');
  }

  static readonly PREFERRED_LOCALE = 'org.zkoss.web.preferred.locale';
  static readonly PREFERRED_TIME_ZONE = 'org.zkoss.web.preferred.timeZone';
}
addGetters(Session, ['webApp', 'locale', 'timeZone']);
addSetters(Session, ['locale', 'timeZone']);
