import { Component } from '../core/component.js';
import type { Desktop } from '../core/desktop.js';
import { ComponentNotFoundException, UiException } from '../core/errors.js';
import { listOf, type List } from '../core/list.js';
import { blockOf } from '../core/reach.js';
import type { Gesture, GestureEvent } from '../core/request.js';
import { selectEverywhere } from '../core/selector.js';
import { shownParent } from '../core/walk.js';
import type { Json, Operation } from '../protocol/messages.js';
import { urgencyOf } from '../protocol/outbox.js';
import type { Channel } from '../server/channel.js';
import { acceptUpload } from '../server/transfer-routes.js';
import { AMedia } from '../widgets/transfer/media.js';
import { Transfers } from '../widgets/transfer/transfers.js';
import { HeadlessBrowser } from './headless-browser.js';
import { printTree, treeOf, type TreeNode } from './tree.js';

/** A selector, or a component that was found before. */
type Target = string | Component;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a selector does not tell the class, and a test reads any member
type AnyComponent = Component & Record<string, any>;

const MOST_PRINTED_LINES = 60;

/** A page under test. Each step resolves when the server has finished with it, and rejects if a handler fails. */
export class TestPage {
  /** @internal */ readonly browser: HeadlessBrowser;
  readonly desktop: Desktop;
  /** Where the page has sent the browser, if anywhere. */
  redirect: string | null = null;

  /** @internal */
  constructor(
    channel: Channel,
    private readonly failures: unknown[],
    /** What lenient mode has skipped, each as `file:line:column: message`. */
    readonly warnings: string[],
    private readonly onClose: () => void,
  ) {
    this.desktop = channel.desktop;
    this.browser = new HeadlessBrowser(channel);
  }

  /** The operations that the server sent during the last step, or with the page. */
  get operations(): Operation[] {
    return this.browser.operations;
  }

  /** The first match on the whole desktop, across ID spaces; null if there is none. */
  find<T extends Component = AnyComponent>(selector: string): T {
    return (selectEverywhere(this.desktop.roots, selector).next().value ?? null) as T;
  }

  findAll<T extends Component = AnyComponent>(selector: string): List<T> {
    return listOf(selectEverywhere(this.desktop.roots, selector)) as List<T>;
  }

  tree(): TreeNode[] {
    return treeOf(this.desktop.roots);
  }

  click(target: Target): Promise<void> {
    return this.perform('click', target);
  }

  /** Replaces a field's text, and leaves the field. */
  type(target: Target, text: string): Promise<void> {
    return this.perform('type', target, String(text));
  }

  check(target: Target): Promise<void> {
    return this.perform('check', target);
  }

  uncheck(target: Target): Promise<void> {
    return this.perform('uncheck', target);
  }

  /** Selects an item or a tab. Where the choices are no components, `choice` is the text of one. */
  select(target: Target, choice = ''): Promise<void> {
    return this.perform('select', target, choice);
  }

  open(target: Target): Promise<void> {
    return this.perform('open', target);
  }

  /** Uploads files to a component that takes them, under the same checks as from a browser. */
  async upload(
    target: Target,
    ...files: { name: string; content: Uint8Array | string; type?: string }[]
  ): Promise<void> {
    const component = this.resolve(target);
    const tokens: string[] = [];
    for (const { name, content, type } of files) {
      const { byteData, contentType } = new AMedia(name, null, type ?? null, content);
      tokens.push(
        await acceptUpload(component, { name, type: contentType, size: byteData.length, chunks: [byteData] }),
      );
    }
    await this.fire(component, 'onUpload', { files: tokens });
  }

  /** What the page has had the browser save, oldest first. */
  get downloads(): AMedia[] {
    return [...Transfers.of(this.desktop).downloads.values()];
  }

  /** Sends any event, as a browser would. Components in the data go as their keys. */
  async fire(target: Target, name: string, data?: unknown): Promise<void> {
    const keyed = (_: string, value: unknown): unknown =>
      value instanceof Component ? value._wireKey() : value;
    const sent = data === undefined ? undefined : (JSON.parse(JSON.stringify(data, keyed)) as Json);
    await this.step(() => [[this.resolve(target), name, sent]]);
  }

  /** Runs code on the desktop as an event would, and waits for all that follows from it. */
  async run<T>(work: () => T | PromiseLike<T>): Promise<T> {
    let result!: T;
    await this.step(() => {
      this.desktop._schedule(async () => (result = await work()));
      return [];
    });
    return result;
  }

  /** Waits until what was pushed to the page has been dealt with, and rejects if any of that failed. */
  async settle(): Promise<void> {
    await this.browser.settle();
    for (const op of this.operations)
      if (op[0] === 'call' && op[2] === 'redirect') this.redirect = op[3][0] as string;
    const failures = this.failures.splice(0);
    if (failures.length > 0) throw failures[0];
  }

  close(): Promise<void> {
    this.desktop.destroy();
    this.onClose();
    return Promise.resolve();
  }

  private perform(gesture: Gesture, target: Target, text = ''): Promise<void> {
    return this.step(() => {
      const component = this.resolve(target);
      const events = component.eventsFor(gesture, text);
      if (!events) throw new UiException(`A user cannot ${gesture} ${component.toString()}.`);
      const block = blockOf(component, ['disabled', 'hidden', 'modal']);
      if (block) throw new UiException(`A user cannot ${gesture} ${component.toString()}: it is ${block}.`);
      return events.flatMap((event) => this.delivered(event));
    });
  }

  /** As in a browser, an event that nothing wants is not sent, and a click goes up to the nearest listener. */
  private delivered([target, name, data]: GestureEvent): GestureEvent[] {
    for (
      let current: Component | null = target;
      current;
      current = name === 'onClick' ? shownParent(current) : null
    ) {
      const node = this.browser.mirror.nodes.get(current._key);
      if (node && urgencyOf(node, name) !== 'never') return [[current, name, data]];
    }
    return [];
  }

  private async step(prepare: () => GestureEvent[]): Promise<void> {
    await this.settle();
    this.browser.operations = [];
    for (const [target, name, data] of prepare()) this.browser.fire([target._wireKey(), name, data]);
    await this.settle();
  }

  private resolve(target: Target): Component {
    const component = typeof target === 'string' ? this.find<Component>(target) : target;
    if (component) return component;
    const lines = printTree(this.tree()).split('\n', MOST_PRINTED_LINES).join('\n');
    throw new ComponentNotFoundException(
      `Nothing on the page matches ${String(target)}. The page:\n${lines}`,
    );
  }
}
