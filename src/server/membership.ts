import { deliver, type QueueCarrier } from '../bind/queues/carrier.js';
import type { QueueAddress } from '../bind/queues/subscriptions.js';
import { messageOf } from '../core/errors.js';
import type { Event } from '../core/event.js';
import { Session } from '../core/session.js';
import type { WebApp } from '../core/web-app.js';
import { readData, writeData } from '../snapshot/data.js';
import type { Cluster, ClusterListener } from '../store/store.js';
import type { Site } from './site.js';

const QUEUE = 'queue';

interface Published {
  session: string | null;
  address: QueueAddress;
  event: Event;
}

/** What a process does as one of a cluster: it shares sessions and queues, and serves what others relay to it. */
export class Membership implements ClusterListener, QueueCarrier {
  /** Broadcasts are dealt with in the order in which they came. */
  private hearing: Promise<void> = Promise.resolve();

  constructor(
    private readonly site: Site,
    private readonly cluster: Cluster,
    readonly connected: ClusterListener['connected'],
  ) {
    cluster.listener = this;
    site.webApp._queueCarrier = this;
  }

  carry(owner: Session | WebApp, address: QueueAddress, event: Event): void {
    deliver(owner, address, event);
    const published: Published = { session: owner instanceof Session ? owner._id : null, address, event };
    const send = async (): Promise<void> =>
      this.cluster.broadcast(QUEUE, writeData(published, this.site.webApp, null));
    send().catch((error: unknown) =>
      this.site.saver.warn(
        `An event of the queue "${address.name}" reached only this process. ${messageOf(error)}`,
      ),
    );
  }

  heard(topic: string, payload: Buffer): void {
    this.inOrder(() => (topic === QUEUE ? this.receive(payload) : this.site.sessions.hear(topic, payload)));
  }

  /** Saving each desktop either makes it ours again, or shows that another process has it. */
  rejoined(): void {
    const { sessions, desktops, saver } = this.site;
    for (const channel of desktops.channels.values()) if (channel.desktop._shown) saver.saveSoon(channel);
    this.inOrder(() => sessions.catchUp());
  }

  private async receive(payload: Buffer): Promise<void> {
    const { webApp, sessions } = this.site;
    const { session, address, event } = (await readData(payload, webApp, null)) as Published;
    const owner = session === null ? webApp : sessions.known(session);
    if (owner) deliver(owner, address, event);
  }

  private inOrder(work: () => Promise<void>): void {
    this.hearing = this.hearing
      .then(work)
      .catch((err: unknown) =>
        this.site.webApp.log.warn({ err }, `Keeping up with the cluster failed: ${messageOf(err)}`),
      );
  }
}
