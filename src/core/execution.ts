import { addGetters, type Getters } from './beans.js';
import type { Component } from './component.js';
import { creationIn } from './current.js';
import type { Desktop } from './desktop.js';
import { listOf, type List } from './list.js';
import type { Page } from './page.js';
import type { PostedEvents } from './posted-events.js';
import { NamedValues, Scope } from './scope.js';
import type { Session } from './session.js';
import type { Task } from './turns.js';
import type { Arguments, CreateOptions } from './ui-factory.js';
import type { VariableResolver } from './template.js';

/** What the core knows of the HTTP request behind a page load. */
export interface RequestInfo {
  /** By lower-case name. */
  headers: Readonly<Record<string, string | string[] | undefined>>;
  remoteAddress: string | null;
  /** The host's own request object. */
  native: unknown;
  /** The response's headers, while the page loads. */
  responseHeaders: Map<string, string[]>;
  /** Where `sendRedirect` sends a page that is still loading. */
  redirect: string | null;
}

export const NO_TASK: Task = { work() {} };

/** After the parent: the arguments, or as in ZK the child to insert before and a resolver. */
export type CreateArguments =
  | [args?: Arguments | null]
  | [insertBefore: Component | null, resolver: VariableResolver | null, args?: Arguments | null];

function createOptions(parent: Component | null, rest: CreateArguments): CreateOptions {
  if (rest.length <= 1) return { parent, args: (rest[0] as Arguments | undefined) ?? null };
  const [insertBefore, resolver, args] = rest as [Component | null, VariableResolver | null, Arguments?];
  return { parent, insertBefore, resolver, args: args ?? null };
}

export interface Execution extends Getters<
  Execution,
  'desktop' | 'session' | 'arg' | 'parameterMap' | 'nativeRequest'
> {}

/** One page load or event, with all that it posts. Its attributes are the request scope. */
export class Execution extends Scope {
  /** @internal */ _settled = false;
  /** @internal */ _posted: PostedEvents | null = null;
  /** @internal */ _pending: PromiseLike<unknown>[] | null = null;
  /** @internal The page whose markup or handler is running. */ _page: Page | null = null;
  /** @internal */ _request: RequestInfo | null;
  /** @internal */ declare _arg?: NamedValues;
  /** @internal How many answers of the user it waits for. */ declare _openAnswers?: number;
  /** @internal */ declare _errors?: Set<unknown>;

  constructor(
    readonly desktop: Desktop,
    /** @internal */ public _task: Task,
  ) {
    super();
    this._request = _task.request ?? null;
  }

  get parentScope(): Scope {
    return this.desktop;
  }

  get session(): Session {
    return this.desktop.session;
  }

  /** The arguments of the page that is being created. */
  get arg(): NamedValues {
    return creationIn(this)?.arg ?? (this._arg ??= new NamedValues());
  }

  /** The page's query parameters. */
  get parameterMap(): NamedValues<List<string>> {
    const parameters = new URLSearchParams(creationIn(this)?.query ?? this.desktop.queryString);
    return new NamedValues([...parameters.keys()].map((name) => [name, listOf(parameters.getAll(name))]));
  }

  /** Node's request, while the page loads. */
  get nativeRequest(): unknown {
    return this._request?.native ?? null;
  }

  /** The session's attribute `user`, under the name that ported pages know. */
  getUserPrincipal<User = unknown>(): User | null {
    return this.session.getAttribute<User>('user');
  }

  getParameter(name: string): string | null {
    return new URLSearchParams(creationIn(this)?.query ?? this.desktop.queryString).get(name);
  }

  getParameterValues(name: string): List<string> | null {
    return this.parameterMap.get(name);
  }

  /** A header of the request, while the page loads. */
  getHeader(name: string): string | null {
    const headers = this._request?.headers ?? {};
    const key = name.toLowerCase();
    return Object.hasOwn(headers, key) ? ([headers[key]].flat()[0] ?? null) : null;
  }

  getRemoteAddr(): string | null {
    return this._request?.remoteAddress ?? null;
  }

  /** Sets a header of the response, while the page loads. */
  setResponseHeader(name: string, value: string): void {
    this._request?.responseHeaders.set(name.toLowerCase(), [value]);
  }

  addResponseHeader(name: string, value: string): void {
    const headers = this._request?.responseHeaders;
    headers?.set(name.toLowerCase(), [...(headers.get(name.toLowerCase()) ?? []), value]);
  }

  /** Whether this is an event on an open page, and not the page's load. */
  isAsyncUpdate(): boolean {
    return this.desktop._shown;
  }

  /** Sends the browser to another URL; with none, reloads the page. A path from `/` starts at the application's root. */
  sendRedirect(uri: string | null, target: string | null = null): void {
    this.desktop._redirect(uri ?? '', target, this._request);
  }

  /** Makes a page's components under `parent`, or as roots of the current page, and returns the first. */
  createComponents<T extends Component = Component>(
    uri: string,
    parent: Component | null = null,
    ...rest: CreateArguments
  ): T {
    return this.desktop.webApp.uiFactory.create(this, { uri }, createOptions(parent, rest))[0] as T;
  }

  /** The same for a page whose scripts await, or whose classes are not loaded yet. */
  async createComponentsAsync<T extends Component = Component>(
    uri: string,
    parent: Component | null = null,
    ...rest: CreateArguments
  ): Promise<T> {
    return (
      await this.desktop.webApp.uiFactory.createAsync(this, { uri }, createOptions(parent, rest))
    )[0] as T;
  }

  /** Makes components from markup in a string. `extension` is `zul` (the default) or `zhtml`. */
  createComponentsDirectly<T extends Component = Component>(
    content: string,
    extension: string | null = null,
    parent: Component | null = null,
    ...rest: CreateArguments
  ): T {
    return this.desktop.webApp.uiFactory.create(
      this,
      { content, extension },
      createOptions(parent, rest),
    )[0] as T;
  }

  async createComponentsDirectlyAsync<T extends Component = Component>(
    content: string,
    extension: string | null = null,
    parent: Component | null = null,
    ...rest: CreateArguments
  ): Promise<T> {
    const source = { content, extension };
    return (
      await this.desktop.webApp.uiFactory.createAsync(this, source, createOptions(parent, rest))
    )[0] as T;
  }

  /** Makes this execution wait for the work before it ends, and fail if that does. */
  join(work: PromiseLike<unknown>): void {
    const promise = Promise.resolve(work);
    // Its failure is taken up later, and must not count as unhandled meanwhile.
    promise.catch(() => {});
    (this._pending ??= []).push(promise);
  }

  /** @internal */
  _fail(error: unknown): void {
    if (this._errors?.has(error)) return;
    (this._errors ??= new Set()).add(error);
    if (this._task.fail) this._task.fail(error);
    else this.desktop._report(error);
  }

  /** @internal Timers and sockets made during an execution keep it, so it lets go of what it can. */
  _settle(): void {
    this._settled = true;
    this._task = NO_TASK;
    this._request = this._posted = this._pending = null;
  }
}
addGetters(Execution, ['desktop', 'session', 'arg', 'parameterMap', 'nativeRequest']);
