import { addGetters, addSetters, type Getters, type Setters } from './beans.js';
import { ChildList } from './child-list.js';
import type { Component } from './component.js';
import type { Desktop } from './desktop.js';
import { checkEventName } from './event.js';
import { fellowIn, fellowsIn, missingFellow } from './id-space.js';
import { listOf, type List } from './list.js';
import {
  hasListener,
  indexOfListener,
  listenersOf,
  withListener,
  type EventListener,
  type ListenerList,
  type Registrations,
} from './listeners.js';
import { Scope } from './scope.js';
import { Matches } from './selector.js';
import type { Template, VariableResolver } from './template.js';
import { subtree } from './walk.js';

/** A tag for the document's head, as a directive asks for it. */
export interface HeadTag {
  name: 'link' | 'meta' | 'script' | 'style';
  attributes: Readonly<Record<string, string>>;
  /** A script's or style's text, with the values of expressions already escaped for it. */
  content?: string;
}

/** What the document around the first page is made from. It is dropped once the page is served. */
export interface PageDocument {
  head: HeadTag[];
  /** Attributes of `<html>`. */
  rootAttributes: Record<string, string>;
  viewport?: string;
}

export interface Page
  extends
    Getters<
      Page,
      | 'id'
      | 'title'
      | 'style'
      | 'desktop'
      | 'owner'
      | 'requestPath'
      | 'roots'
      | 'firstRoot'
      | 'lastRoot'
      | 'fellows'
    >,
    Setters<Page, 'id' | 'title' | 'style'> {}

/** A set of root components, and their ID space. */
export class Page extends Scope {
  id = '';
  readonly roots: ChildList = new ChildList(this);
  /** @internal */ declare _fellows?: Map<string, Component>;
  /** @internal The variables of scripts. */ declare _variables?: Map<string, unknown>;
  /** @internal */ declare _listeners?: Registrations;
  /** @internal */ declare _resolvers?: readonly VariableResolver[];
  /** @internal */ declare _document?: PageDocument;
  /** @internal */ declare _templates?: Map<string, Template>;
  /** @internal */ declare _isRemoved?: true;
  private titleText = '';
  private styleText = '';

  constructor(
    readonly desktop: Desktop,
    /** The page's path from the web root, with a leading slash. */
    public requestPath: string,
    /** The component that includes it. */
    readonly owner: Component | null = null,
  ) {
    super();
    if (owner) owner._ownedPage = this;
    desktop._addPage(this);
  }

  get parentScope(): Scope {
    return this.desktop;
  }

  get title(): string {
    return this.titleText;
  }

  set title(title: string) {
    this.titleText = title ?? '';
    if (!this.owner && this.desktop._shown) this.desktop.callClient('title', this.titleText);
  }

  /** CSS for the element that holds the roots. */
  get style(): string {
    return this.styleText;
  }

  set style(style: string) {
    this.styleText = style ?? '';
    if (!this.owner && this.desktop._shown) this.desktop.callClient('pageStyle', this.styleText);
  }

  get firstRoot(): Component | null {
    return this.roots.first;
  }

  get lastRoot(): Component | null {
    return this.roots.last;
  }

  get fellows(): List<Component> {
    return listOf(fellowsIn(this));
  }

  /** @internal What the page's directives add to the document. */
  get document(): PageDocument {
    return (this.desktop.firstPage._document ??= { head: [], rootAttributes: {} });
  }

  isAlive(): boolean {
    return !this._isRemoved;
  }

  insertBefore(root: Component, reference: Component | null): boolean {
    root.setParent(null);
    root.setPageBefore(this, reference);
    return true;
  }

  removeChild(root: Component): boolean {
    if (root.page !== this || root.parent) return false;
    root.setPage(null);
    return true;
  }

  removeComponents(): void {
    this.roots.clear();
  }

  /** Ends an included page. */
  destroy(): void {
    this.removeComponents();
    if (this.owner?._ownedPage === this) this.owner._ownedPage = undefined;
    this.desktop._removePage(this);
  }

  invalidate(): void {
    for (const root of this.roots) root.invalidate();
  }

  getFellow<T extends Component = Component>(id: string): T {
    const fellow = this.getFellowIfAny<T>(id);
    if (!fellow) throw missingFellow(id, this, this.fellows);
    return fellow;
  }

  getFellowIfAny<T extends Component = Component>(id: string): T | null {
    return fellowIn(this, id) as T | null;
  }

  hasFellow(id: string): boolean {
    return fellowIn(this, id) !== null;
  }

  /** @internal Undefined where there is neither. */
  findAttributeOrFellow(name: string, recurse: boolean): unknown {
    if (this._attributes?.has(name)) return this._attributes.get(name);
    return (
      fellowIn(this, name) ??
      (recurse && this.hasAttribute(name, true) ? this.getAttribute(name, true) : undefined)
    );
  }

  getAttributeOrFellow(name: string, recurse = false): unknown {
    return this.findAttributeOrFellow(name, recurse) ?? null;
  }

  hasAttributeOrFellow(name: string, recurse = false): boolean {
    return this.findAttributeOrFellow(name, recurse) !== undefined;
  }

  query<T extends Component = Component>(selector: string): T | null {
    return this.queryAll<T>(selector).first();
  }

  queryAll<T extends Component = Component>(selector: string): Matches<T> {
    return new Matches(this, selector);
  }

  /** A template that stands outside any component. */
  getTemplate(name: string): Template | null {
    return this._templates?.get(name) ?? null;
  }

  addTemplate(name: string, template: Template): void {
    (this._templates ??= new Map<string, Template>()).set(name, template);
  }

  removeTemplate(name: string): void {
    this._templates?.delete(name);
  }

  /** Later resolvers are asked first. */
  addVariableResolver(resolver: VariableResolver): boolean {
    if (this.hasVariableResolver(resolver)) return false;
    this._resolvers = [resolver, ...(this._resolvers ?? [])];
    return true;
  }

  removeVariableResolver(resolver: VariableResolver): boolean {
    if (!this.hasVariableResolver(resolver)) return false;
    this._resolvers = this._resolvers!.filter((other) => other !== resolver);
    return true;
  }

  hasVariableResolver(resolver: VariableResolver): boolean {
    return this._resolvers?.includes(resolver) ?? false;
  }

  /** Listens to an event on every component of the page, after the component's own listeners. */
  addEventListener(name: string, listener: EventListener): boolean {
    checkEventName(name);
    this._listeners = withListener(this._listeners, { name, priority: 0, listener });
    this.announceListeners(name);
    return true;
  }

  removeEventListener(name: string, listener: EventListener): boolean {
    const index = indexOfListener(this._listeners, name, listener);
    if (index < 0) return false;
    this._listeners = this._listeners!.toSpliced(index, 1);
    this.announceListeners(name);
    return true;
  }

  isListenerAvailable(name: string): boolean {
    return hasListener(this._listeners, name, false);
  }

  getEventListeners(name: string): ListenerList {
    return listenersOf(this, name);
  }

  override toString(): string {
    return `the page ${this.id || this.requestPath}`;
  }

  private announceListeners(name: string): void {
    for (const root of this.roots) for (const component of subtree(root)) component._listenersChanged(name);
  }
}
addGetters(Page, [
  'id',
  'title',
  'style',
  'desktop',
  'owner',
  'requestPath',
  'roots',
  'firstRoot',
  'lastRoot',
  'fellows',
]);
addSetters(Page, ['id', 'title', 'style']);
