import {
  ROOT,
  ROUTES,
  type ClientEvent,
  type ClientMessage,
  type Json,
  type Notice,
  type Operation,
  type Update,
} from '../protocol/messages.js';
import { Mirror } from '../protocol/mirror.js';
import { Outbox, type Outgoing } from '../protocol/outbox.js';
import { raiseBanners, showBanner } from './banners.js';
import { baseUrl, boot } from './boot.js';
import { Connection } from './connection.js';
import { flushDrawing } from './draw.js';
import { load, loadedCommand, modulesFor, type Command } from './modules.js';
import { finishResuming, resume } from './resume.js';
import { fetchNewCookie } from './transports.js';
import { collectInput, restoreInput } from './typed-input.js';
import type { Widget } from './widget.js';

const LONGEST_WAIT_MS = 2000;

const isRenewal = (op: Operation): boolean => op[0] === 'call' && op[1] === ROOT && op[2] === 'renew';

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
  /** Enters the user's input again, on a page that was loaded in place of a lost one. */
  private restoreInput = finishResuming();
  private readonly isResumed = this.restoreInput !== null;
  private renewedFor: Update | null = null;
  private soon?: ReturnType<typeof setTimeout>;

  start(mirror: Mirror<Widget>, commands: Record<string, Command>): void {
    this.mirror = mirror;
    this.commands = commands;
    this.outbox.accept(boot.update);
    this.update(boot.update);
    this.connection.start();
    addEventListener('pagehide', ({ persisted }) => {
      if (!persisted) navigator.sendBeacon(`${baseUrl}${ROUTES.leave}?d=${boot.desktop}`);
    });
  }

  widget(key: unknown): Widget | null {
    return this.mirror.nodes.get(key as number) ?? null;
  }

  send(event: ClientEvent, flags: number, now: boolean, onDone?: () => void): ReturnType<Outbox['add']> {
    const outgoing = this.outbox.add(event, flags, now, onDone);
    if (now) {
      clearTimeout(this.soon);
      // The events of one gesture go in one message.
      queueMicrotask(() => this.flush());
    }
    return outgoing;
  }

  /** What the user has entered does not wait long for the next message: the server may lock its field meanwhile. */
  sendSoon(): void {
    clearTimeout(this.soon);
    this.soon = setTimeout(() => {
      this.outbox.release();
      this.flush();
    }, LONGEST_WAIT_MS);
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
    if (notice === 'asleep') return this.connection.sleep();
    this.connection.stop();
    // An update that is still being shown may redirect.
    if (this.backlog.length > 0) return void setTimeout(() => this.notice({ notice, reason }), 50);
    if (this.isLeaving) return;
    if (notice === 'ended') location.reload();
    else if (notice === 'gone') this.rebuild();
    else this.offerReload(reason);
  }

  /** Loads the page anew, with the user's work. If that is how it came and it never connected, it would only loop. */
  rebuild(): void {
    this.connection.stop();
    this.isLeaving = (this.connection.hasConnected || !this.isResumed) && resume();
    if (!this.isLeaving) this.offerReload();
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
      const loading = load(modulesFor(update.ops, this.mirror)) ?? this.renewCookie(update);
      if (loading) {
        // A browser does not fetch a failed module again, so only a new page can go on.
        loading.then(
          () => this.showBacklog(),
          () => this.rebuild(),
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
    this.restoreInput?.();
    this.restoreInput = null;
  }

  /** A socket cannot set a cookie. The new one must be there before the update redirects, as after a login. */
  private renewCookie(update: Update): Promise<unknown> | null {
    if (this.renewedFor === update || !update.ops.some(isRenewal)) return null;
    this.renewedFor = update;
    return fetchNewCookie();
  }

  private show(update: Update): void {
    this.showing = { ack: update.ack, causes: this.outbox.causesOf(update) };
    const entered = update.ops[0]?.[0] === 'clear' ? collectInput() : [];
    this.mirror.apply(update.ops);
    flushDrawing();
    if (entered.length > 0) restoreInput(entered);
    raiseBanners();
    for (const op of update.ops) {
      if (op[0] !== 'call' || isRenewal(op)) continue;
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
