import { Component } from '../../core/component.js';
import { currentDesktop } from '../../core/current.js';
import type { Desktop } from '../../core/desktop.js';
import { message, say } from '../../core/message.js';
import { toText } from '../../core/property.js';
import type { AuResponse } from '../../core/request.js';
import { WrongValueException } from '../../core/wrong-value.js';
import { Messagebox } from '../messagebox/messagebox.js';
import { NOTICE_TYPES, showNotification, showToast } from './notices.js';
import { setLeaveQuestion } from './router.js';

export { ClientInfoEvent } from './client-info.js';
export { Router } from './router.js';

const WORKING = message('clients.busy', {
  en: 'Working…',
  de: 'Bitte warten …',
  fr: 'Traitement…',
  es: 'Procesando…',
  pt: 'Processando…',
  it: 'Elaborazione…',
  zh: '处理中…',
  ja: '処理中…',
});

const desktop = (): Desktop => currentDesktop('Clients');

export const Notification = { ...NOTICE_TYPES, show: showNotification };
export const Toast = { ...NOTICE_TYPES, show: showToast };

/** Things to do in the current desktop's browser. Each happens after the changes made so far are shown. */
export const Clients = {
  NOTIFICATION_TYPE_INFO: 'info',
  NOTIFICATION_TYPE_WARNING: 'warning',
  NOTIFICATION_TYPE_ERROR: 'error',
  showNotification,
  showToast,

  /** Keeps the user from the page, or from one component, until `clearBusy`. */
  showBusy(...args: [text?: string | null] | [component: Component, text?: string | null]): void {
    const [component, text] = args[0] instanceof Component ? [args[0], args[1]] : [null, args[0]];
    desktop().callClient('busy', text || say(WORKING), component?._wireKey() ?? null);
  },

  clearBusy(component: Component | null = null): void {
    desktop().callClient('busy', null, component?._wireKey() ?? null);
  },

  alert(
    text: unknown,
    title: string | null = null,
    icon: string | null = Messagebox.EXCLAMATION,
  ): Promise<number> {
    return Messagebox.show(text, title, Messagebox.OK, icon);
  },

  /** Shows a message at a component, as a thrown `WrongValueException` does. */
  wrongValue(component: Component, text: string): void {
    desktop()._report(new WrongValueException(component, text));
  },

  clearWrongValue(...components: (Component | Iterable<Component>)[]): void {
    for (const component of components.flatMap((one) => (one instanceof Component ? one : [...one]))) {
      (component as { clearErrorMessage?(): void }).clearErrorMessage?.();
    }
  },

  scrollIntoView(component: Component): void {
    component.callClient('scrollIntoView');
  },

  focus(component: Component): void {
    component.callClient('focus');
  },

  /** Runs a script in the page. It runs as written, so put a user's text into it only through `JSON.stringify`. */
  evalJavaScript(script: string): void {
    desktop().callClient('evaluate', script);
  },

  /** Has the user asked before leaving: the page by the browser, in its own words, and a place by `Router`. Null stops that. */
  confirmClose(reason: string | boolean | null): void {
    setLeaveQuestion(desktop(), reason);
  },

  print(): void {
    desktop().callClient('browser', 'print');
  },

  /** Writes to the browser's console. */
  log(...values: unknown[]): void {
    desktop().callClient('browser', 'log', values.map(toText).join(' '));
  },

  scrollTo(x: number, y: number): void {
    desktop().callClient('browser', 'scrollTo', x, y);
  },

  scrollBy(x: number, y: number): void {
    desktop().callClient('browser', 'scrollBy', x, y);
  },

  response(response: AuResponse): void {
    desktop()._record().respond(response, response.command);
  },
} as const;
