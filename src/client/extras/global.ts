import { ROOT, type Json } from '../../protocol/messages.js';
import { desktop } from '../desktop.js';
import { Widget } from '../widget.js';
import { attempt } from './attempt.js';
import { Extras } from './extras.js';
import { EXTRAS, ScriptWidget } from './script-widget.js';
import { WidgetEvent } from './widget-event.js';

// The globals `zk` and `zAu`.

type Callback = () => unknown;

/** What scripts in the head have asked for before this file arrived. */
const early = (globalThis as { zk?: { early?: { loaded: Callback[]; mounted: Callback[] } } }).zk?.early;
let unmounted = early?.mounted ?? null;

function widgetNamed(name: string): Widget | null {
  const widgets = [...desktop.mirror.nodes.values()];
  if (name.startsWith('$')) return widgets.find(({ props }) => props.id === name.slice(1)) ?? null;
  const id = name.replace(/^#/, '');
  return Widget.of(document.getElementById(id)) ?? widgets.find(({ uuid }) => uuid === id) ?? null;
}

/** The widget of an element, a DOM event, a uuid, `#uuid` or `$id`. */
function find(what: unknown): ScriptWidget | null {
  if (!what || what instanceof ScriptWidget) return (what as ScriptWidget | null) || null;
  if (what instanceof WidgetEvent) return what.target;
  let widget: Widget | null;
  if (typeof what === 'string') widget = widgetNamed(what);
  else if (what instanceof Event) widget = Widget.of(what.target);
  else widget = Widget.of(what instanceof Node ? what : ((what as ArrayLike<Node>)[0] ?? null));
  return widget?.key ? widget.state(Extras).front : null;
}

const zk = {
  Widget: Object.assign(ScriptWidget, { $: find }),
  Event: WidgetEvent,
  $: find,

  /** Runs a function once the widgets are in the document. */
  afterMount(callback: Callback): void {
    if (unmounted) unmounted.push(callback);
    else queueMicrotask(callback);
  },

  /** Runs a function once `zk.Widget` exists. ZK's list of packages before it is accepted. */
  afterLoad(...args: [...packages: string[], callback: Callback]): void {
    (args.at(-1) as Callback)();
  },

  /** ZK's way to write a class. */
  $extends(base: typeof ScriptWidget, members: object, statics?: object): typeof ScriptWidget {
    const type = class extends base {};
    Object.assign(type.prototype, members);
    return Object.assign(type, statics);
  },
};

const zAu = {
  /** Sends an event at once. One with no target goes to the desktop. */
  send({ target, name, data }: WidgetEvent): void {
    const widget = target?.[EXTRAS].widget;
    desktop.send([widget?.key ?? ROOT, name, data as Json], widget?.flagsOf(name) ?? 0, true);
  },
};

Object.assign(globalThis, { zk, zAu });
for (const callback of early?.loaded ?? []) attempt(callback);

/** Runs what waits for the first drawing. */
export function mounted(): void {
  const callbacks = unmounted ?? [];
  unmounted = null;
  for (const callback of callbacks) attempt(callback);
}
