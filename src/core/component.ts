import {
  CE_BUSY_IGNORE,
  CE_DUPLICATE_IGNORE,
  CE_IMPORTANT,
  CE_NON_DEFERRABLE,
  CE_REPEAT_IGNORE,
  type ClientExtras,
  type Json,
  type Key,
  type Props,
} from '../protocol/messages.js';
import { AnnotationMap, type Annotation, type AnnotationAttributes } from './annotations.js';
import { addGetters, type Getters } from './beans.js';
import { isWithin, UNKNOWN } from './changes.js';
import { ChildList } from './child-list.js';
import { changeExtras, extraNames, readExtra, writeExtra } from './client-side.js';
import { cloneTree } from './clone.js';
import { scopeOf, setScopedAttribute } from './component-scopes.js';
import { checkAccess, currentExecution } from './current.js';
import { installTable, type ComponentClass, type Members } from './define.js';
import { ComponentDefinition } from './definition.js';
import type { Desktop } from './desktop.js';
import { dispatch } from './dispatch.js';
import { DefinitionNotFoundException, describe, didYouMean, UiException } from './errors.js';
import { customEvent, withOwnFlags, type Block, type EventRow } from './event-row.js';
import { checkEventName, Event } from './event.js';
import { addForward, removeForward, type ForwardTarget } from './forwards.js';
import type { FrozenNodes } from './frozen.js';
import { EventHandlerMap, type EventHandler, type HandlerScript } from './handlers.js';
import {
  fellowsOf,
  findAttributeOrFellow,
  findFellow,
  missingFellow,
  rename,
  spaceOf,
  type IdSpace,
} from './id-space.js';
import { listOf, type List, type RemovingIterator } from './list.js';
import {
  EventListenerMap,
  hasListener,
  indexOfListener,
  listenersOf,
  withListener,
  type EventListener,
  type ListenerList,
  type Registrations,
} from './listeners.js';
import type { Page } from './page.js';
import { prop, toText } from './property.js';
import { customEventFlags, nodesOf, wireValue } from './render.js';
import { AuResponse, type AuRequest, type AuService, type Gesture, type GestureEvent } from './request.js';
import { Attributes, NamedValues, Scope } from './scope.js';
import { Matches } from './selector.js';
import { drive } from './steps.js';
import { ComponentTable } from './table.js';
import type { ShadowVariables, Template } from './template.js';
import { insertBefore, removeChild, setPage, setParent } from './tree.js';
import { entryOf, readEntry, store, writeEntry } from './values.js';
import type { WrongValueException } from './wrong-value.js';

const properties = {
  id: prop.text('Its name in its ID space, by which scripts, expressions and selectors find it.', {
    samples: ['other'],
  }),
  visible: prop.flag('Whether it is shown.', { default: true }),
  mold: prop.text('Which of its looks it has.', { default: 'default' }),
  stubonly: prop.choice(
    ['inherit', 'true', 'false'],
    'Whether the server lets go of it once it is rendered.',
    { wire: false },
  ),
  autag: prop.optionalText('A tag for the URL or log line of the events that it sends.'),
  clientEvents: prop.text('The custom events that the browser may send to it, separated by commas.', {
    wire: false,
    samples: ['onPing'],
  }),
};

const GETTERS = [
  'parent',
  'page',
  'desktop',
  'root',
  'firstChild',
  'lastChild',
  'nextSibling',
  'previousSibling',
  'spaceOwner',
  'fellows',
  'uuid',
  'definition',
  'auService',
  'widgetClass',
] as const;
const DUPLICATES_IGNORED = 'org.zkoss.zk.ui.EventListener.duplicateIgnored';
const NO_ANNOTATIONS = new AnnotationMap();
let looseUuids = 0;

type EventOf<C, Name> = C extends { eventTypes: infer Types }
  ? Name extends keyof Types
    ? Types[Name] & Event
    : Event
  : Event;

export interface Component
  extends
    Omit<Members<typeof properties>, 'setVisible' | 'setStubonly' | 'getClientEvents'>,
    Getters<Component, (typeof GETTERS)[number]> {}

/**
 * A node of the UI tree. This class is a front: the tree, ID spaces, listeners and the rest live in their own
 * modules, and a component holds a part only once it uses it.
 */
export class Component extends Scope {
  static readonly COMPONENT_SCOPE = 0;
  static readonly SPACE_SCOPE = 1;
  static readonly PAGE_SCOPE = 2;
  static readonly DESKTOP_SCOPE = 3;
  static readonly SESSION_SCOPE = 4;
  static readonly APPLICATION_SCOPE = 5;
  static readonly REQUEST_SCOPE = 6;
  static readonly CE_IMPORTANT = CE_IMPORTANT;
  static readonly CE_NON_DEFERRABLE = CE_NON_DEFERRABLE;
  static readonly CE_BUSY_IGNORE = CE_BUSY_IGNORE;
  static readonly CE_DUPLICATE_IGNORE = CE_DUPLICATE_IGNORE;
  static readonly CE_REPEAT_IGNORE = CE_REPEAT_IGNORE;

  declare static readonly table: ComponentTable;
  declare static readonly rowTypes?: typeof properties;
  declare readonly table: ComponentTable;

  /** @internal */ declare _parent: Component | null;
  /** @internal */ declare _previous: Component | null;
  /** @internal */ declare _next: Component | null;
  /** @internal */ declare _page: Page | null;
  /** @internal */ declare _key: Key;
  /** @internal Whether the browser has it. */ declare _shown: boolean;
  /** @internal */ declare _desktop: Desktop | null;
  /** @internal */ declare _children?: ChildList;
  /** @internal */ declare _fellows?: Map<string, Component>;
  /** @internal An ID space's script variables. */ declare _variables?: Map<string, unknown>;
  /** @internal */ declare _shadow?: ShadowVariables;
  /** @internal The page that it includes. */ declare _ownedPage?: Page;
  /** @internal */ declare _listeners?: Registrations;
  /** @internal Shared, so it is replaced and never changed. */ declare _handlers?: EventHandlerMap;
  /** @internal Shared, so it is replaced and never changed. */ declare _annotations?: AnnotationMap;
  /** @internal */ declare _templates?: Map<string, Template>;
  /** @internal The flags of the events that only it declares. */ declare _clientEvents?: Map<string, number>;
  /** @internal */ declare _client?: ClientExtras;
  /** @internal */ declare _definition?: ComponentDefinition;
  /** @internal */ declare _auService?: AuService;
  /** @internal A stub's wire form, descendants included; null where an outer stub has it. */
  declare _frozen?: FrozenNodes | null;
  /** @internal */ declare _looseUuid?: string;
  /** @internal Blank text stood before it in the markup, and shows as a space. */ declare _afterBlank?: true;

  /** Takes a property object, or the value of the class's usual property. */
  constructor(init?: unknown) {
    super();
    // Assigned here, since V8 defines class fields slowly in a base that so many classes share.
    this._parent = this._previous = this._next = this._page = null;
    this._key = 0;
    this._shown = false;
    this._desktop = currentExecution()?.desktop ?? null;
    const molds = this._desktop?.webApp.molds;
    if (molds?.size && molds.has(new.target.name)) this.mold = molds.get(new.target.name)!;
    if (init == null) return;
    if (Object.getPrototypeOf(init) === Object.prototype) {
      for (const [name, value] of Object.entries(init))
        if (value !== undefined) this.setProperty(name, value);
    } else if (this.table.argument) {
      this.setProperty(this.table.argument, init);
    } else {
      throw new UiException(`new ${new.target.name}() takes an object of properties, not ${describe(init)}.`);
    }
  }

  /** Lets the browser send a custom event to every component of this class. */
  static addClientEvent(name: string, flags = 0): void {
    checkEventName(name);
    installTable(this, new ComponentTable(this.table, { events: { [name]: customEvent(flags) } }));
  }

  // Properties

  getProperty(name: string): unknown {
    return readEntry(this, entryOf(this, name));
  }

  setProperty(name: string, value: unknown): void {
    writeEntry(this, entryOf(this, name), value);
  }

  /** Returns whether it was visible. */
  setVisible(visible: boolean): boolean {
    const previous = this.visible;
    this.visible = visible;
    return previous;
  }

  setStubonly(stubonly: boolean | 'inherit' | 'true' | 'false'): void {
    this.stubonly = `${stubonly}`;
  }

  /** Called with the coerced value before a property is stored. Throw to refuse it. */
  beforePropertyChanged(name: string, value: unknown): void {
    if (name === 'id') rename(this, value as string);
    const { molds, tag } = this.table;
    if (name === 'mold' && value && !molds.includes(value as string)) {
      throw new UiException(
        `<${tag}> has no mold "${toText(value)}".${didYouMean(toText(value), molds)} Its molds: ${molds.join(', ')}.`,
      );
    }
  }

  /** Called after a property is stored. */
  onPropertyChanged(name: string, _previous: unknown): void {
    if (name === 'mold' && !this.mold) this.mold = this.table.molds[0]!;
    if (name === 'id' && this.table.rawId) this.smartUpdate('$uuid', this.id || null);
    if (name === 'stubonly' && this._shown) this._desktop!._mayRelease(this);
    if (name === 'clientEvents')
      for (const event of this.clientEvents.match(/[^\s,]+/g) ?? []) this.addClientEvent(event);
  }

  /** Called after every write of a property, also of the value that it had. */
  onPropertySet(_name: string): void {}

  /** Stores a property as the generated setter does, for a class that overrides the accessors. */
  protected storeProperty(name: string, value: unknown): void {
    store(this, entryOf(this, name), value);
  }

  // The tree

  get parent(): Component | null {
    return this._parent;
  }

  set parent(parent: Component | null) {
    this.setParent(parent);
  }

  get page(): Page | null {
    return this._page;
  }

  set page(page: Page | null) {
    this.setPage(page);
  }

  get desktop(): Desktop | null {
    return this._desktop;
  }

  get parentScope(): Scope | null {
    return this._parent ?? this._page;
  }

  get root(): Component {
    let root = this as Component;
    while (root._parent) root = root._parent;
    return root;
  }

  /** A live list: changing it changes the tree. */
  get children(): ChildList {
    return (this._children ??= new ChildList(this));
  }

  getChildren<T extends Component = Component>(): ChildList<T> {
    return this.children as ChildList<T>;
  }

  get firstChild(): Component | null {
    return this._children?.first ?? null;
  }

  get lastChild(): Component | null {
    return this._children?.last ?? null;
  }

  get nextSibling(): Component | null {
    return this._next;
  }

  get previousSibling(): Component | null {
    return this._previous;
  }

  setParent(parent: Component | null): void {
    setParent(this, parent ?? null);
  }

  appendChild(child: Component): boolean {
    return this.insertBefore(child, null);
  }

  /** Returns false if the child stands there already. */
  insertBefore(child: Component, reference: Component | null): boolean {
    return insertBefore(this, child, reference);
  }

  removeChild(child: Component): boolean {
    return removeChild(this, child);
  }

  /** Makes a component without a parent a root of the page, or with null takes it off. */
  setPage(page: Page | null): void {
    if (page !== this._page) this.setPageBefore(page, null);
  }

  setPageBefore(page: Page | null, reference: Component | null): void {
    setPage(this, page ?? null, reference);
  }

  detach(): void {
    if (this._parent) this.setParent(null);
    else this.setPage(null);
  }

  /** A deep copy with no parent and no page. */
  clone(): this {
    return cloneTree(this);
  }

  query<T extends Component = Component>(selector: string): T | null {
    return this.queryAll<T>(selector).first();
  }

  queryAll<T extends Component = Component>(selector: string): Matches<T> {
    return new Matches(this, selector);
  }

  // Hooks. Throw only from the `before` ones.

  beforeChildAdded(_child: Component, _insertBefore: Component | null): void {}
  beforeChildRemoved(_child: Component): void {}
  beforeParentChanged(_parent: Component | null): void {}
  onChildAdded(_child: Component): void {}
  onChildRemoved(_child: Component): void {}
  onPageAttached(_page: Page, _oldPage: Page | null): void {}
  onPageDetached(_page: Page): void {}
  /** Called on each copy, once the whole clone stands. */
  afterClone(_original: Component): void {}
  /** Called on a root when its desktop leaves memory. */
  sessionWillPassivate(_page: Page): void {}
  /** Called on a root when its desktop comes back. */
  sessionDidActivate(_page: Page): void {}

  /** Returns the exception that is still to be shown, or null if the component has dealt with it. */
  onWrongValue(exception: WrongValueException): WrongValueException | null {
    return exception;
  }

  // Ids and attributes

  /** Unique in the session, and the id of the component's element. */
  get uuid(): string {
    if (this.table.rawId && this.id) return this.id;
    if (!this._desktop) return (this._looseUuid ??= `z__${(looseUuids++).toString(36)}`);
    return this._desktop._uuidPrefix + this._wireKey().toString(36);
  }

  get spaceOwner(): IdSpace | null {
    return spaceOf(this);
  }

  get fellows(): List<Component> {
    return listOf(fellowsOf(this));
  }

  getFellow<T extends Component = Component>(id: string, recurse = false): T {
    const fellow = this.getFellowIfAny<T>(id, recurse);
    if (!fellow) throw missingFellow(id, this.spaceOwner ?? this.root, this.fellows);
    return fellow;
  }

  getFellowIfAny<T extends Component = Component>(id: string, recurse = false): T | null {
    return findFellow(this, id, recurse) as T | null;
  }

  hasFellow(id: string, recurse = false): boolean {
    return findFellow(this, id, recurse) !== null;
  }

  override getAttributes(scope = 0): Attributes {
    return scopeOf(this, scope)?.attributes ?? new Attributes();
  }

  /** `where` is one of the `…_SCOPE` constants, or true to search outwards. */
  override getAttribute<T = unknown>(name: string, where: number | boolean = false): T | null {
    return typeof where === 'number'
      ? (scopeOf(this, where)?.getAttribute<T>(name) ?? null)
      : super.getAttribute(name, where);
  }

  override hasAttribute(name: string, where: number | boolean = false): boolean {
    return typeof where === 'number'
      ? (scopeOf(this, where)?.hasAttribute(name) ?? false)
      : super.hasAttribute(name, where);
  }

  override setAttribute(name: string, value: unknown, where: number | boolean = false): unknown {
    return typeof where === 'number'
      ? setScopedAttribute(this, where, name, value)
      : super.setAttribute(name, value, where);
  }

  override removeAttribute(name: string, where: number | boolean = false): unknown {
    return typeof where === 'number'
      ? setScopedAttribute(this, where, name, null)
      : super.removeAttribute(name, where);
  }

  getAttributeOrFellow(name: string, recurse = false): unknown {
    return findAttributeOrFellow(this, name, recurse) ?? null;
  }

  hasAttributeOrFellow(name: string, recurse = false): boolean {
    return findAttributeOrFellow(this, name, recurse) !== undefined;
  }

  /** A variable of the template or shadow element that made this component or, with `recurse`, an ancestor. */
  getShadowVariable(name: string, recurse = false): unknown {
    for (let current = this as Component | null; current; current = recurse ? current._parent : null) {
      const value = current._shadow?.lookUp(name);
      if (value !== undefined) return value;
    }
    return null;
  }

  // Events

  /** Listeners of higher priority run first. */
  addEventListener<Name extends string>(name: Name, listener: EventListener<EventOf<this, Name>>): boolean;
  addEventListener<Name extends string>(
    priority: number,
    name: Name,
    listener: EventListener<EventOf<this, Name>>,
  ): boolean;
  addEventListener(...args: unknown[]): boolean {
    const [priority, name, listener] = (typeof args[0] === 'number' ? args : [0, ...args]) as [
      number,
      string,
      EventListener,
    ];
    checkEventName(name);
    checkAccess(this);
    if (typeof listener !== 'function' && typeof listener?.onEvent !== 'function') {
      throw new UiException(
        `A listener for ${name} is a function or has onEvent(), and ${describe(listener)} is neither.`,
      );
    }
    const ignoresDuplicates = this._desktop?.webApp.getProperty(DUPLICATES_IGNORED) === 'true';
    if (ignoresDuplicates && indexOfListener(this._listeners, name, listener) >= 0) return false;
    this._listeners = withListener(this._listeners, { name, priority, listener });
    this._listenersChanged(name);
    return true;
  }

  removeEventListener(name: string, listener: EventListener<never>): boolean {
    const index = indexOfListener(this._listeners, name, listener);
    if (index < 0) return false;
    checkAccess(this);
    this._listeners = this._listeners!.toSpliced(index, 1);
    this._listenersChanged(name);
    return true;
  }

  /** Counts only what `addEventListener` added; with `asap`, only listeners that are not deferrable. */
  isListenerAvailable(name: string, asap = false): boolean {
    return hasListener(this._listeners, name, asap);
  }

  getEventListeners(name: string): ListenerList {
    return listenersOf(this, name);
  }

  /** @deprecated Use `getEventListeners`. */
  getListenerIterator(name: string): RemovingIterator<EventListener> {
    return this.getEventListeners(name).iterator();
  }

  getEventListenerMap(): EventListenerMap {
    return new EventListenerMap(this);
  }

  addForward(
    originalEvent: string | null,
    target: ForwardTarget,
    targetEvent: string | null,
    data: unknown = null,
  ): boolean {
    return addForward(this, originalEvent, target, targetEvent, data);
  }

  removeForward(originalEvent: string | null, target: ForwardTarget, targetEvent: string | null): boolean {
    return removeForward(this, originalEvent, target, targetEvent);
  }

  getEventHandler(name: string): HandlerScript | null {
    return this._handlers?.get(this, name)?.zscript ?? null;
  }

  getEventHandlerNames(): List<string> {
    return listOf(this._handlers?.getEventNames());
  }

  addEventHandler(name: string, handler: EventHandler): void {
    checkEventName(name);
    const added = new EventHandlerMap();
    added.add(name, handler);
    this.addSharedEventHandlerMap(added);
  }

  addSharedEventHandlerMap(handlers: EventHandlerMap): void {
    this._handlers = this._handlers ? this._handlers.clone().addAll(handlers) : handlers;
    if (this._shown) for (const name of handlers.getEventNames()) this._listenersChanged(name);
  }

  /** Lets the browser send a custom event to this component. */
  addClientEvent(name: string, flags = 0): void {
    checkEventName(name);
    (this._clientEvents ??= new Map<string, number>()).set(name, flags);
    this.smartUpdate('$events', customEventFlags(this));
    this._listenersChanged(name);
  }

  /** The `CE_` flags of each event that the browser may send. */
  getClientEvents(): NamedValues<number> {
    const declared = [...this.table.events].map(([name, row]): [string, number] => [name, row.flags]);
    return new NamedValues([...declared, ...(this._clientEvents ?? [])]);
  }

  clientEventRow(name: string): EventRow | null {
    return withOwnFlags(this.table.events.get(name), this._clientEvents?.get(name));
  }

  get auService(): AuService | null {
    return this._auService ?? null;
  }

  set auService(service: AuService | null) {
    this._auService = service ?? undefined;
  }

  setAuService(service: AuService | null): void {
    this.auService = service;
  }

  /**
   * Takes a request from the browser: writes the properties that its event may write, and posts the event.
   * Given an `Event`, it runs the listeners.
   */
  service(request: AuRequest | Event, _everError = false): void | Promise<void> {
    if (request instanceof Event) return this.serviceEvent(request);
    const { command, data } = request;
    for (const entry of this.table.writable) {
      const value =
        entry.writtenBy === command ? (data as Record<string, unknown> | null)?.[entry.name] : null;
      if (value != null) this.updateFromClient(entry.name, value);
    }
    const type = this.clientEventRow(command)?.type ?? Event;
    this._desktop!._post(new type(command, this, data as never), 0);
  }

  /** Runs the listeners of an event. It gives a promise only if one of them is async. */
  serviceEvent(event: Event): void | Promise<void> {
    return drive(dispatch(this, event));
  }

  /** Whether the component itself is in a state that blocks events. For `hidden`, the gate asks its ancestors too. */
  isInState(state: Exclude<Block, 'modal'>): boolean {
    if (state === 'hidden') return !this.visible;
    return this.table.properties.has(state) && this.getProperty(state) === true;
  }

  /** Called when one of its events is refused, to send again whatever the browser changed ahead of the answer. */
  onEventRefused(_name: string): void {}

  /** Whether it keeps the user from a child, as a closed group does. */
  conceals(_child: Component): boolean {
    return false;
  }

  /** Whether, as one of the desktop's overlays, it keeps the user from all that lies behind it. */
  get blocksOthers(): boolean {
    return false;
  }

  /** Whether it floats in front of any modal overlay when it opens, as a popup does. */
  get escapesModal(): boolean {
    return false;
  }

  /** Whether it shows even if its ancestors are hidden, as an open popup does. */
  get escapesHiding(): boolean {
    return false;
  }

  /** What the browser sends when a user does this, for the test driver; null if that cannot be done here. */
  eventsFor(gesture: Gesture, _text: string): GestureEvent[] | null {
    if (gesture === 'click') return this.clientEventRow('onClick') && [[this, 'onClick']];
    if (gesture === 'open') return this.clientEventRow('onOpen') && [[this, 'onOpen', { open: true }]];
    return null;
  }

  // Updating the browser

  /** Sends the component and its descendants anew, in place of their changes. */
  invalidate(): void {
    checkAccess(this);
    if (this._shown) this._desktop!._record().invalidate(this);
  }

  isInvalidated(): boolean {
    const changes = this._desktop?._changes;
    return !this._shown || !this._page || (changes != null && isWithin(this, changes.invalidated));
  }

  /** Until the next update, keeps the changes of this subtree from the browser. Returns the previous setting. */
  disableClientUpdate(disable: boolean): boolean {
    return this._desktop?._record().mute(this, disable) ?? false;
  }

  /** Sends a value that is not in the table; the last one wins. `renderProperties` sends it with the whole component. */
  smartUpdate(name: string, value: Json): void {
    checkAccess(this);
    if (this._shown) this._desktop!._record().setRaw(this, name, value);
  }

  /** Adds values that are not in the table to the component's wire form. */
  renderProperties(_props: Props): void {}

  /** Sends a property with the next update, whatever the browser is thought to have. */
  resend(name: string): void {
    if (this._shown) this._desktop!._record().assume(this, entryOf(this, name), UNKNOWN);
  }

  /** Notes what the browser has for a property, in its wire form. It is sent if it then differs from that. */
  protected assumeClientHas(name: string, value: Json): void {
    if (this._shown) this._desktop!._record().assume(this, entryOf(this, name), value);
  }

  /** Call it before state outside the table changes a derived property that the browser gets. */
  willChange(name: string): void {
    if (this._shown) this._desktop!._changing(this, entryOf(this, name));
  }

  /** Sets a property to what the browser has already, so that it is sent back only if it changes again. */
  updateFromClient(name: string, value: unknown): void {
    const entry = entryOf(this, name);
    writeEntry(this, entry, value);
    if (!this._shown || entry.wire === false) return;
    const accepted = readEntry(this, entry) === value;
    this._desktop!._record().assume(this, entry, accepted ? wireValue(this, entry) : UNKNOWN);
  }

  /** Calls a method of the component's view, after the changes so far. */
  callClient(method: string, ...args: Json[]): void {
    this.response(null, new AuResponse(method, this, args));
  }

  /** Queues a command. It replaces an earlier one with the same key, which is by default the command's name. */
  response(response: AuResponse): void;
  response(key: string | null, response: AuResponse): void;
  response(keyOrResponse: AuResponse | string | null, response?: AuResponse): void {
    checkAccess(this);
    if (keyOrResponse instanceof AuResponse)
      this._desktop?._record().respond(keyOrResponse, keyOrResponse.command);
    else this._desktop?._record().respond(response!, keyOrResponse);
  }

  /** Writes the wire form of the component and its descendants, as JSON. */
  redraw(out: { write(text: string): unknown }): void {
    out.write(JSON.stringify(nodesOf(this)));
  }

  getExtraCtrl(): unknown {
    return null;
  }

  // The browser side

  /** The name given by `w:use`, or else that of the component's view. */
  get widgetClass(): string {
    return this._client?.use ?? this.table.spec.view ?? this.table.tag;
  }

  set widgetClass(name: string | null) {
    changeExtras(this, { use: name || undefined });
  }

  setWidgetClass(name: string | null): void {
    this.widgetClass = name;
  }

  getWidgetListener(name: string): string | null {
    return readExtra(this, 'listeners', name);
  }

  setWidgetListener(name: string, script: string | null): string | null {
    return writeExtra(this, 'listeners', name, script);
  }

  getWidgetListenerNames(): List<string> {
    return extraNames(this, 'listeners');
  }

  getWidgetOverride(name: string): string | null {
    return readExtra(this, 'overrides', name);
  }

  setWidgetOverride(name: string, script: string | null): string | null {
    return writeExtra(this, 'overrides', name, script);
  }

  getWidgetOverrideNames(): List<string> {
    return extraNames(this, 'overrides');
  }

  getClientAttribute(name: string): string | null {
    return readExtra(this, 'attributes', name);
  }

  setClientAttribute(name: string, value: string | null): string | null {
    return writeExtra(this, 'attributes', name, value);
  }

  getClientDataAttribute(name: string): string | null {
    return this.getClientAttribute(`data-${name}`);
  }

  setClientDataAttribute(name: string, value: string | null): string | null {
    return this.setClientAttribute(`data-${name}`, value);
  }

  getWidgetAttributeNames(): List<string> {
    return extraNames(this, 'attributes');
  }

  /** @deprecated Use `getClientAttribute`. */
  getWidgetAttribute(name: string): string | null {
    return this.getClientAttribute(name);
  }

  /** @deprecated Use `setClientAttribute`. */
  setWidgetAttribute(name: string, value: string | null): string | null {
    return this.setClientAttribute(name, value);
  }

  // Definition, templates and annotations

  get definition(): ComponentDefinition {
    return this._definition ?? ComponentDefinition.of(this.constructor as ComponentClass);
  }

  /** The name of its element. */
  get tagName(): string {
    return this._definition?.name ?? this.table.tag;
  }

  setDefinition(definition: ComponentDefinition | string): void {
    if (!definition) throw new UiException('setDefinition needs a definition or its name.');
    const found =
      typeof definition === 'string'
        ? this._desktop?.webApp.uiFactory.findDefinition(definition, this._page)
        : definition;
    if (!found)
      throw new DefinitionNotFoundException(
        `No component is defined under the name ${describe(definition)}.`,
      );
    this._definition = found;
  }

  /** Sets the initial values that its definition gives. */
  applyProperties(): void {
    this.definition.applyProperties(this);
  }

  getTemplate(name: string): Template | null {
    return this._templates?.get(name) ?? null;
  }

  /** Sets or, with null, removes a template, and returns the previous one. */
  setTemplate(name: string, template: Template | null): Template | null {
    const previous = this.getTemplate(name);
    if (template) (this._templates ??= new Map<string, Template>()).set(name, template);
    else this._templates?.delete(name);
    return previous;
  }

  getTemplateNames(): List<string> {
    return listOf(this._templates?.keys());
  }

  /** The annotations of that name on a property, merged into one. With one argument, those of the component. */
  getAnnotation(propertyOrName: string | null, name?: string): Annotation | null {
    const annotations = this._annotations ?? NO_ANNOTATIONS;
    return name === undefined
      ? annotations.getAnnotation(null, propertyOrName!)
      : annotations.getAnnotation(propertyOrName, name);
  }

  getAnnotations(property: string | null = null, name?: string): List<Annotation> {
    return (this._annotations ?? NO_ANNOTATIONS).getAnnotations(property, name);
  }

  getAnnotatedProperties(): List<string> {
    return (this._annotations ?? NO_ANNOTATIONS).getAnnotatedProperties();
  }

  getAnnotatedPropertiesBy(name: string): List<string> {
    return (this._annotations ?? NO_ANNOTATIONS).getAnnotatedPropertiesBy(name);
  }

  addAnnotation(name: string, attributes: AnnotationAttributes | null): void;
  addAnnotation(property: string | null, name: string, attributes: AnnotationAttributes | null): void;
  addAnnotation(...args: unknown[]): void {
    const [property, name, attributes] = (args.length < 3 ? [null, ...args] : args) as [
      string | null,
      string,
      AnnotationAttributes | null,
    ];
    this._annotations = (this._annotations ?? NO_ANNOTATIONS).clone();
    this._annotations.addAnnotation(property, name, attributes);
  }

  override toString(): string {
    return this.id ? `<${this.tagName} id="${this.id}">` : `<${this.tagName}>`;
  }

  /** @internal Keys are given out on first use. */
  _wireKey(): Key {
    if (!this._key && this._desktop) this._key = ++this._desktop._lastKey;
    return this._key;
  }

  /** @internal */
  _listenersChanged(name: string): void {
    if (this._shown && this.clientEventRow(name)) this._desktop!._record().relisten(this);
  }
}
installTable(Component, new ComponentTable(null, { view: 'component', properties }));
addGetters(Component, GETTERS);
