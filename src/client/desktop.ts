import {
  ROOT,
  ROUTES,
  type ClientEvent,
  type ClientMessage,
  type Json,
  type Notice,
  type Operation,
  type Props,
  type Update,
} from '../protocol/messages.js';
import { Mirror } from '../protocol/mirror.js';
import { Outbox, type Outgoing } from '../protocol/outbox.js';
import { raiseBanners, showBanner } from './banners.js';
import { baseUrl, boot } from './boot.js';
import { Connection } from './connection.js';
import { flushDrawing } from './draw.js';
import { behaviorNames, load, loadedCommand, viewKeyOf, type Command } from './modules.js';
import type { Widget } from './widget.js';

/** The browser's side of the desktop: it applies updates in order, and sends events. */
class ClientDesktop {
  declare mirror: Mirror<Widget>;
  /** The update being applied: the last event that it reflects, and the events that it may answer. */
  showing: { ack: number; causes: Outgoing[] } = { ack: 0, causes: [] };
  /** The page is on its way to another, so the end of the desktop is no news. */
  isLeaving = false;
  private commands: Record<string, Command> = {};
  private readonly outbox = new Outbox(boot.maxMessageBytes);
  private readonly connection = new Connection(this.outbox, this);
  private readonly backlog: Update[] = [];
  private hasTyped = false;

  start(mirror: Mirror<Widget>, commands: Record<string, Command>): void {
    this.mirror = mirror;
    this.commands = commands;
    this.outbox.accept(boot.update);
    this.update(boot.update);
    this.connection.start();
    addEventListener('input', () => (this.hasTyped = true), { capture: true, once: true });
    addEventListener('pagehide', ({ persisted }) => {
      if (!persisted) navigator.sendBeacon(`${baseUrl}${ROUTES.leave}?d=${boot.desktop}`);
    });
  }

  widget(key: unknown): Widget | null {
    return this.mirror.nodes.get(key as number) ?? null;
  }

  send(event: ClientEvent, flags: number, now: boolean, onDone?: () => void): ReturnType<Outbox['add']> {
    const outgoing = this.outbox.add(event, flags, now, onDone);
    // The events of one gesture go in one message.
    if (now) queueMicrotask(() => this.flush());
    return outgoing;
  }

  /** Calls back once the server has finished every event sent so far, and the results are shown. */
  afterEvents(callback: () => void): void {
    this.outbox.afterAll(callback);
  }

  /** Sends an event to the desktop itself. */
  fire(name: string, data: Json = null): void {
    this.send([ROOT, name, data], 0, true);
  }

  update(update: Update): void {
    if (this.backlog.push(update) === 1) this.showBacklog();
  }

  notice({ notice, reason }: Notice): void {
    if (notice === 'alive') return;
    this.connection.stop();
    if (this.isLeaving) return;
    // With nothing to lose, start afresh. A page that never connected would only loop.
    if (notice === 'gone' && this.connection.hasConnected && !this.hasTyped) return location.reload();
    this.offerReload(reason);
  }

  tagsOf({ events }: ClientMessage): string {
    const tags = events.flatMap(([key]) => (this.widget(key)?.props.autag as string | null) ?? []);
    return [...new Set(tags)].map(encodeURIComponent).join();
  }

  private offerReload(detail?: string): void {
    showBanner(boot.texts.expired, {
      kind: 'warning',
      detail,
      action: { label: boot.texts.reload, run: () => location.reload() },
    });
  }

  private flush(): void {
    this.connection.flush();
    document.documentElement.classList.toggle('z-busy', this.outbox.isBusy || this.outbox.hasDue);
  }

  private showBacklog(): void {
    for (let update; (update = this.backlog[0]);) {
      const loading = load(this.modulesFor(update.ops));
      if (loading) {
        // A browser does not fetch a failed module again, so only a new page can go on.
        loading.then(
          () => this.showBacklog(),
          () => this.offerReload(),
        );
        return;
      }
      try {
        this.show(update);
      } catch (error) {
        reportError(error);
      }
      this.backlog.shift();
      this.outbox.finish(update);
    }
    flushDrawing();
    this.flush();
    document.documentElement.classList.add('z-ready');
  }

  private modulesFor(ops: Operation[]): Set<string> {
    const keys = new Set<string>();
    const addBehaviors = (props: Props): void => {
      const listened = {
        ...(props.$on as object),
        ...(props.$client as { listeners?: object } | null)?.listeners,
      };
      for (const name of behaviorNames)
        if (props[name] || props[`$${name}`] || name in listened) keys.add(`behavior:${name}`);
    };
    const types = new Set<string>();
    for (const op of ops) {
      if (op[0] === 'type') addBehaviors(this.mirror.defineType(op[1]).defaults);
      if (op[0] === 'set') addBehaviors(op[2]);
      if (op[0] === 'call' && op[1] === ROOT) keys.add(`command:${op[2]}`);
      if (op[0] !== 'create') continue;
      for (const [, type, props] of op[3]) {
        types.add(type);
        addBehaviors(props);
      }
    }
    for (const type of types) keys.add(viewKeyOf(this.mirror.types.get(type)!));
    // An icon's class may stand anywhere: in a property, in native markup, in HTML or in a script.
    if (!loadedCommand('icons') && JSON.stringify(ops).includes('z-icon-')) keys.add('command:icons');
    return keys;
  }

  private show(update: Update): void {
    this.showing = { ack: update.ack, causes: this.outbox.causesOf(update) };
    this.mirror.apply(update.ops);
    flushDrawing();
    raiseBanners();
    for (const op of update.ops) {
      if (op[0] !== 'call') continue;
      const [, key, name, args] = op;
      try {
        if (key === ROOT) (this.commands[name] ?? loadedCommand(name))!(...args);
        else this.widget(key)?.call(name, args);
        flushDrawing();
      } catch (error) {
        reportError(error);
      }
    }
  }
}

export const desktop = new ClientDesktop();
