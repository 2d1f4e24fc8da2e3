import { randomUUID } from 'node:crypto';
import type { Duplex } from 'node:stream';
import { deserialize, serialize } from 'node:v8';
import { Redis } from 'ioredis';
import { outsideExecution } from '../core/current.js';
import { messageOf, UiException } from '../core/errors.js';
import type { Logger } from '../core/web-app.js';
import { CLAIM, END_SESSION, RELEASE, WRITE, WRITE_SESSION } from './redis-scripts.js';
import type { Claim, Cluster, ClusterListener, DesktopKey, Store } from './store.js';
import { Tunnels } from './tunnels.js';

const COMMAND_MS = 2000;
const ENDED_MARK_MS = 24 * 60 * 60_000;
/** Redis takes a whole number, and no larger one than its clock can add. */
const asLife = (milliseconds: number): number => Math.min(Math.ceil(milliseconds), 2 ** 45);

/** The store of a cluster. Through it the processes also find, and talk to, the owner of a desktop. */
export class RedisStore implements Store, Cluster {
  readonly isLasting = true;
  readonly cluster: Cluster = this;
  listener: ClusterListener | null = null;
  private readonly self = randomUUID();
  private readonly redis: Redis;
  private readonly subscriber: Redis;
  private readonly tunnels = new Tunnels(
    this.self,
    (peer, frame) => this.publish(peer, frame),
    (stream) => (this.listener ? this.listener.connected(stream) : stream.destroy()),
  );
  /** Before every key and channel, so that applications can share a Redis. Channels ignore the database, so it is named too. */
  private readonly prefix: string;
  private heartbeat: NodeJS.Timeout | undefined;
  private isInTouch = false;
  private isClosed = false;

  private constructor(
    url: URL,
    private readonly leaseMs: number,
    private readonly log: Logger,
  ) {
    this.prefix = `${url.searchParams.get('prefix') ?? 'zelkova'}:${url.pathname.slice(1) || 0}:`;
    url.searchParams.delete('prefix');
    // While Redis is away a command fails at once, and pages go on without it.
    const options = {
      lazyConnect: true,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      autoResendUnfulfilledCommands: false,
      autoResubscribe: false,
      commandTimeout: COMMAND_MS,
      retryStrategy: (attempts: number) => Math.min(attempts * 100, 1000),
    };
    this.redis = new Redis(url.href, options);
    this.subscriber = new Redis(url.href, options);
    for (const connection of [this.redis, this.subscriber]) {
      connection
        .on('error', (error) => this.loseTouch(error))
        .on('close', () => this.loseTouch(new Error('The connection closed.')));
    }
    this.subscriber.on('messageBuffer', (channel: Buffer, message: Buffer) =>
      this.hear(channel.toString(), message),
    );
  }

  static async open(url: string, leaseMs: number, log: Logger): Promise<RedisStore> {
    const store = outsideExecution(() => new RedisStore(new URL(url), leaseMs, log));
    let cause: unknown;
    store.redis.once('error', (error) => (cause = error));
    try {
      await Promise.all([store.redis.connect(), store.subscriber.connect()]);
      await store.beat();
    } catch (error) {
      store.disconnect();
      // The URL may hold a password.
      throw new UiException(`Cannot use Redis at ${new URL(url).host}: ${messageOf(cause ?? error)}`);
    }
    store.heartbeat = setInterval(
      () => void store.beat().catch((error: unknown) => store.loseTouch(error)),
      leaseMs / 5,
    ).unref();
    return store;
  }

  get isAvailable(): boolean {
    return this.isInTouch;
  }

  readSession(id: string): Promise<Buffer | null> {
    return this.redis.getBuffer(this.keyOf(id, 'session'));
  }

  async writeSession(id: string, record: Buffer, lifeMs: number): Promise<void> {
    await this.redis.eval(
      WRITE_SESSION,
      2,
      this.keyOf(id, 'session'),
      this.keyOf(id, 'ended'),
      record,
      asLife(lifeMs),
    );
  }

  async endSession(id: string): Promise<void> {
    await this.redis.eval(
      END_SESSION,
      3,
      this.keyOf(id, 'session'),
      this.keyOf(id, 'ended'),
      this.keyOf(id, 'index'),
      ENDED_MARK_MS,
    );
  }

  async hasEnded(id: string): Promise<boolean> {
    return (await this.redis.exists(this.keyOf(id, 'ended'))) > 0;
  }

  async claim(key: DesktopKey, lifeMs: number): Promise<Claim> {
    const [owner, record] = (await this.run(CLAIM, key, asLife(lifeMs), `${this.prefix}process:`)) as [
      Buffer,
      Buffer?,
    ];
    return owner.length > 0 ? { owner: owner.toString() } : { record: record ?? null };
  }

  readDesktop({ session, desktop }: DesktopKey): Promise<Buffer | null> {
    return this.redis.getBuffer(this.keyOf(session, `desktop:${desktop}`));
  }

  async writeDesktop(key: DesktopKey, record: Buffer, lifeMs: number): Promise<boolean> {
    return (await this.run(WRITE, key, asLife(lifeMs), record)) === 1;
  }

  async release(key: DesktopKey): Promise<void> {
    await this.run(RELEASE, key, 0);
  }

  async removeDesktop(key: DesktopKey): Promise<void> {
    await this.run(RELEASE, key, 1);
  }

  connect(owner: string): Duplex {
    return this.tunnels.connect(owner);
  }

  async broadcast(topic: string, payload: Buffer): Promise<void> {
    await this.redis.publish(`${this.prefix}all`, serialize([this.self, topic, payload]));
  }

  async close(): Promise<void> {
    clearInterval(this.heartbeat);
    this.tunnels.cut();
    this.isClosed = true;
    // If this fails, the lease runs out by itself.
    await this.redis.del(`${this.prefix}process:${this.self}`).catch(() => {});
    this.disconnect();
  }

  private disconnect(): void {
    this.isClosed = true;
    this.redis.disconnect();
    this.subscriber.disconnect();
  }

  private keyOf(session: string, name: string): string {
    return `${this.prefix}${session}:${name}`;
  }

  private run(
    script: string,
    { session, desktop }: DesktopKey,
    ...args: (string | number | Buffer)[]
  ): Promise<unknown> {
    const keys = [`owner:${desktop}`, `desktop:${desktop}`, 'index', 'ended'].map((name) =>
      this.keyOf(session, name),
    );
    return this.redis.callBuffer('EVAL', script, keys.length, ...keys, this.self, ...args);
  }

  private async publish(peer: string, frame: Buffer): Promise<boolean> {
    return (await this.redis.publish(`${this.prefix}to:${peer}`, frame).catch(() => 0)) > 0;
  }

  private hear(channel: string, message: Buffer): void {
    try {
      if (channel !== `${this.prefix}all`) return this.tunnels.receive(message);
      const [from, topic, payload] = deserialize(message) as [string, string, Buffer];
      if (from !== this.self) this.listener?.heard(topic, payload);
    } catch (err) {
      this.log.error({ err }, 'a message from another process could not be used');
    }
  }

  /** Renews the lease on all of this process's desktops at once, and notices processes that have gone. */
  private async beat(): Promise<void> {
    const wasInTouch = this.isInTouch;
    if (!wasInTouch) await this.subscriber.subscribe(`${this.prefix}all`, `${this.prefix}to:${this.self}`);
    const previous = await this.redis.set(
      `${this.prefix}process:${this.self}`,
      '1',
      'PX',
      Math.ceil(this.leaseMs),
      'GET',
    );
    this.isInTouch = true;
    if (this.heartbeat && (!wasInTouch || previous === null)) {
      this.log.info({}, 'in touch with Redis again');
      this.listener?.rejoined();
    }
    for (const peer of this.tunnels.peers)
      if (!(await this.redis.exists(`${this.prefix}process:${peer}`))) this.tunnels.cut(peer);
  }

  private loseTouch(err: unknown): void {
    if (!this.isInTouch || this.isClosed) return;
    this.isInTouch = false;
    this.log.warn(
      { err },
      'Redis is away: the pages that this process holds keep working, but are not saved',
    );
    this.tunnels.cut();
  }
}
