import type { Json, Operation } from '../protocol/messages.js';
import { isSafeUrl } from '../protocol/urls.js';
import { addGetters, type Getters } from './beans.js';
import { Changes } from './changes.js';
import type { Component } from './component.js';
import { creationIn, currentExecution, outsideExecution } from './current.js';
import type { DesktopListener } from './desktop-listener.js';
import { ComponentNotFoundException, LimitException, UiException } from './errors.js';
import type { Event } from './event.js';
import type { RequestInfo } from './execution.js';
import { KeyIndex } from './key-index.js';
import { listOf, type List } from './list.js';
import type { Page } from './page.js';
import { PostedEvents, type Posted } from './posted-events.js';
import { AuResponse } from './request.js';
import { Scope } from './scope.js';
import type { Session } from './session.js';
import { drive, wait, type Steps } from './steps.js';
import { releaseStubonly } from './stubonly.js';
import type { ComponentTable, PropertyEntry } from './table.js';
import { Turns } from './turns.js';
import { UpdateWriter } from './update.js';
import { shownSubtree } from './walk.js';
import type { WebApp } from './web-app.js';
import { WrongValueException, WrongValuesException } from './wrong-value.js';

/** The desktop's link to its browser. */
export interface Peer {
  /** It is taking the events of one message, and flushes after the last. */
  readonly isReceiving: boolean;
  /** There may be something to send. */
  flush(): void;
  /** An event has failed. */
  fail(error: unknown): void;
  /** Makes the browser connect anew. */
  disconnect(): void;
  /** The desktop has ended. */
  end(): void;
}

export interface Desktop extends Getters<
  Desktop,
  | 'id'
  | 'session'
  | 'webApp'
  | 'requestPath'
  | 'queryString'
  | 'pages'
  | 'firstPage'
  | 'components'
  | 'bookmark'
> {}

/** One browser tab: its pages, its events in turn, and what it has yet to be told. */
export class Desktop extends Scope {
  /** @internal */ _peer: Peer | null = null;
  /** @internal Whether the browser has been sent the first update. */ _shown = false;
  /** @internal */ _componentCount = 0;
  /** @internal */ _lastKey = 0;
  /** @internal The components that the browser has. */ readonly _shownComponents = new KeyIndex();
  /** @internal The types that the browser has. */ _knownTypes: ComponentTable[] = [];
  /** @internal */ readonly _turns: Turns = new Turns(this);
  /** @internal */ _changes: Changes | null = null;
  /** @internal */ _rendering = false;
  /** @internal Floating components from the back to the front. One that `blocksOthers` is modal. */ declare _overlays?: Component[];
  /** @internal Events that wait for the browser's echo. */ declare _echoes?: Posted[];
  /** @internal It ends only in this process, and lives on in the store. */ declare _isPassivated?: boolean;
  /** @internal */ declare _bookmark?: string;
  /** @internal What may be stub-only and is not let go of yet. */ declare _stubonly?: Set<Component>;
  /** @internal */ readonly _uuidPrefix: string;
  private pageList: Page[] = [];
  private listeners: readonly DesktopListener[];
  private state: 'alive' | 'ending' | 'ended' = 'alive';

  constructor(
    readonly session: Session,
    readonly id: string,
    /** The first page's path from the web root, with a leading slash. */
    readonly requestPath: string,
    readonly queryString: string,
  ) {
    super();
    // Random, since the desktops of one session may be made by several processes.
    this._uuidPrefix = `z${Math.floor(Math.random() * 36 ** 7).toString(36)}_`;
    this.listeners = session.webApp.listeners;
    session._desktops = [...session._desktops, this];
  }

  get parentScope(): Scope {
    return this.session;
  }

  get webApp(): WebApp {
    return this.session.webApp;
  }

  get pages(): List<Page> {
    return listOf(this.pageList);
  }

  get firstPage(): Page {
    return this.pageList[0]!;
  }

  /** The components at the top of the browser's window. */
  get roots(): Component[] {
    return this.pageList.flatMap((page) => (page.owner ? [] : page.roots.toArray()));
  }

  /** Every attached component, in document order. */
  get components(): List<Component> {
    return listOf(this.roots.flatMap((root) => [...shownSubtree(root)]));
  }

  isAlive(): boolean {
    return this.state !== 'ended';
  }

  getPage(id: string): Page {
    const page = this.getPageIfAny(id);
    if (!page) throw new ComponentNotFoundException(`The desktop has no page with the id "${id}".`);
    return page;
  }

  getPageIfAny(id: string): Page | null {
    return this.pageList.find((page) => page.id === id) ?? null;
  }

  hasPage(id: string): boolean {
    return this.getPageIfAny(id) !== null;
  }

  getComponentByUuid(uuid: string): Component {
    const component = this.getComponentByUuidIfAny(uuid);
    if (!component)
      throw new ComponentNotFoundException(`No component on the desktop has the uuid "${uuid}".`);
    return component;
  }

  getComponentByUuidIfAny(uuid: string): Component | null {
    const shown = this._shownComponents.get(parseInt(uuid.slice(this._uuidPrefix.length), 36));
    if (shown?.page && shown.uuid === uuid) return shown;
    return (
      this.components.find(
        (component) => (component._key || component.table.rawId) && component.uuid === uuid,
      ) ?? null
    );
  }

  /**
   * Runs code in turn with the desktop's events, and pushes its changes to the browser. On a desktop that has
   * ended it does not run, and the promise rejects. A failure is logged, so the promise need not be awaited.
   */
  run<T>(work: () => T | PromiseLike<T>): Promise<T> {
    const current = currentExecution();
    const result = new Promise<T>((resolve, reject) => {
      if (current && current === this._turns.holder) return resolve(work());
      let outcome: Promise<T> | null = null;
      const release = (): void => {
        if (outcome) resolve(outcome);
        else reject(new UiException('The desktop has ended: its page was closed.'));
      };
      if (!this.isAlive()) return release();
      const begin = (): Promise<unknown> =>
        (outcome = new Promise<T>((settle) => settle(work()))).catch(() => {});
      this._turns.enqueue({ work: begin, release });
    });
    result.catch((error: unknown) => {
      if (this.isAlive()) this.webApp.log.error({ err: error, page: this.requestPath }, 'desktop.run failed');
    });
    return result;
  }

  addListener(listener: DesktopListener): void {
    this.listeners = [...this.listeners, listener];
  }

  removeListener(listener: DesktopListener): boolean {
    const index = this.listeners.indexOf(listener);
    if (index >= 0) this.listeners = this.listeners.toSpliced(index, 1);
    return index >= 0;
  }

  /** Runs one of the engine's commands in the browser, after the changes so far. */
  callClient(command: string, ...args: Json[]): void {
    this._record().respond(new AuResponse(command, null, args), null);
  }

  /** The fragment of the browser's URL. A page learns its first one from `onBookmarkChange`, right after it loads. */
  get bookmark(): string {
    return this._bookmark ?? '';
  }

  set bookmark(bookmark: string) {
    this.setBookmark(bookmark);
  }

  /** Adds an entry to the browser's history, or with `replace` changes the present one. */
  setBookmark(bookmark: string, replace = false): void {
    if (bookmark === this.bookmark) return;
    this._bookmark = bookmark;
    this.callClient('history', null, `#${encodeURI(bookmark)}`, replace);
  }

  /** Adds an entry to the browser's history. Going back or forward to it, or reloading it, fires `onHistoryPopState`. */
  pushHistoryState(state: Json, title: string | null = null, url: string | null = null): void {
    this.addHistoryEntry(state, title, url, false);
  }

  replaceHistoryState(state: Json, title: string | null = null, url: string | null = null): void {
    this.addHistoryEntry(state, title, url, true);
  }

  private addHistoryEntry(state: Json, title: string | null, url: string | null, replace: boolean): void {
    if (url) this._bookmark = decodeURIComponent(/#(.*)/s.exec(url)?.[1] ?? '');
    this.callClient('history', state, url, replace);
    if (title) this.firstPage.title = title;
  }

  /** Push is always on. ZK's switch is accepted, and changes nothing. */
  enableServerPush(_enable: boolean): boolean {
    return true;
  }

  /** Ends the desktop now. Its components are detached, so that they let go of models and queues. */
  destroy(): void {
    if (this.state === 'ended') return;
    this.state = 'ended';
    this._turns.stop();
    this.session._desktops = this.session._desktops.filter((other) => other !== this);
    const steps = [
      ...this.listeners.map((listener) => () => listener.cleanup?.(this)),
      () => this.pageList[0]?.removeComponents(),
    ];
    for (const step of steps) {
      try {
        outsideExecution(step);
      } catch (error) {
        this.webApp.log.error({ err: error, page: this.requestPath }, 'cleaning up a desktop failed');
      }
    }
    this._peer?.end();
  }

  /** @internal */
  _endAfterTurn(): void {
    if (this.state !== 'alive') return;
    if (currentExecution()?.desktop === this) this.state = 'ending';
    else this.destroy();
  }

  /** @internal */
  _allListeners(): readonly DesktopListener[] {
    return this.listeners;
  }

  /** @internal */
  _addPage(page: Page): void {
    // An array that is pushed to takes room for many more, and most desktops have one page.
    if (this.pageList.length === 0) this.pageList = [page];
    else this.pageList.push(page);
    for (const listener of this.listeners) listener.afterPageAttached?.(page, this);
  }

  /** @internal */
  _removePage(page: Page): void {
    if (page.isAlive()) this.pageList.splice(this.pageList.indexOf(page), 1);
    page._isRemoved = true;
    for (const listener of this.listeners) listener.afterPageDetached?.(page, this);
  }

  /** @internal The page of the markup or the event that is running. */
  _currentPage(): Page {
    const execution = currentExecution();
    const page = creationIn(execution)?.page ?? execution?._page;
    return page?.desktop === this && page.isAlive() ? page : this.firstPage;
  }

  /** @internal Queues work whose failure the user is shown. */
  _schedule(work: () => unknown): void {
    if (this.isAlive()) this._turns.enqueue({ work });
  }

  /** @internal */
  _post(event: Event, priority: number, target: Posted['target'] = event.target): void {
    const execution = currentExecution();
    if (!execution || execution !== this._turns.holder)
      return this._schedule(() => this._deliver({ event, target }));
    const posted = (execution._posted ??= new PostedEvents());
    const limit = this.webApp.limits.postedEvents;
    if (posted.total >= limit)
      throw new LimitException(
        `One event posted too many others, the last ${event.name}`,
        'postedEvents',
        limit,
      );
    posted.add({ event, target }, priority);
  }

  /** @internal */
  _echo(event: Event, target: Component | null): void {
    (this._echoes ??= []).push({ event, target });
    this.callClient('echo');
  }

  /** @internal */
  _deliver({ event, target }: Posted): void | Promise<void> {
    if (!target) return this._broadcast(event);
    const execution = currentExecution();
    if (execution && target.page) execution._page = target.page;
    return target.serviceEvent(event);
  }

  /** @internal */
  _broadcast(event: Event): void | Promise<void> {
    const roots = this.pageList.flatMap((page) => page.roots.toArray());
    function* toEach(): Steps {
      for (const root of roots) if (event.isPropagatable()) yield* wait(root.serviceEvent(event));
    }
    return drive(toEach());
  }

  /** @internal */
  _redirect(uri: string, target: string | null, request: RequestInfo | null): void {
    if (!isSafeUrl(uri)) throw new UiException(`sendRedirect refuses "${uri}": its scheme could run script.`);
    if (request && !this._shown && !target) request.redirect = uri;
    else this.callClient('redirect', uri, target);
  }

  /** @internal Shows a wrong value at its component, and any other failure as an error. */
  _report(error: unknown): void {
    if (error instanceof WrongValuesException) return error.exceptions.forEach((one) => this._report(one));
    if (!(error instanceof WrongValueException)) return this._peer?.fail(error);
    const remaining = error.component ? error.component.onWrongValue(error) : error;
    if (remaining) this.callClient('notice', remaining.reason, remaining.component?._wireKey() ?? null);
  }

  /** @internal The record of changes. Outside a turn, the first change arranges for its own push. */
  _record(): Changes {
    if (this._rendering) throw new UiException('Components cannot be changed while they are being rendered.');
    if (this._changes) return this._changes;
    if (this._shown && !this._turns.isBusy)
      outsideExecution(() => setImmediate(() => this._schedule(() => {})));
    return (this._changes = new Changes());
  }

  /** @internal */
  _placed(component: Component): void {
    if (this._shown) this._record().place(component);
  }

  /** @internal */
  _changing(component: Component, entry: PropertyEntry): void {
    this._record().change(component, entry);
  }

  /** @internal */
  _flush(): void {
    this._peer?.flush();
    if (this.state === 'ending' && !this._turns.holder && !this._peer?.isReceiving) this.destroy();
  }

  /** @internal The operations that bring the browser up to date. From then on it counts as having them. */
  _takeUpdate(): Operation[] {
    const ops = this.writeUpdate();
    // A handler that is only awaiting may still need its components.
    if (this._stubonly?.size && !this._turns.holder) {
      releaseStubonly(this._stubonly);
      this._stubonly.clear();
    }
    return ops;
  }

  /** @internal The whole desktop, for a browser that has seen changes which a crash has lost. */
  _takeEverything(): Operation[] {
    const calls = this._takeUpdate().filter(([op]) => op === 'call');
    // That browser has keys beyond the last one known here.
    this._lastKey += Math.floor(2 ** 20 * (1 + Math.random()));
    this._knownTypes = [];
    this._shown = false;
    return [['clear'], ...this._takeUpdate(), ...calls];
  }

  /** @internal */
  _mayRelease(component: Component): void {
    (this._stubonly ??= new Set()).add(component);
    this._record();
  }

  private writeUpdate(): Operation[] {
    const changes = this._changes;
    if (this._shown && !changes) return [];
    this._changes = null;
    this._rendering = true;
    try {
      const writer = new UpdateWriter(this, changes ?? new Changes());
      return this._shown ? writer.write() : writer.writeAll();
    } finally {
      this._rendering = false;
      this._shown = true;
    }
  }
}
addGetters(Desktop, [
  'bookmark',
  'id',
  'session',
  'webApp',
  'requestPath',
  'queryString',
  'pages',
  'firstPage',
  'components',
]);
