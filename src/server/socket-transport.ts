import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocket, WebSocketServer, type RawData } from 'ws';
import { messageOf } from '../core/errors.js';
import type { Limits } from '../core/limits.js';
import { ALIVE, GONE, notice, type Channel, type Transport } from './channel.js';
import { parseClientMessage } from './client-message.js';

/** It carries its transport, so that all sockets can share their listeners: thousands stay open. */
class Socket extends WebSocket {
  link: SocketTransport | null = null;
}

class SocketTransport implements Transport {
  constructor(
    readonly channel: Channel,
    private readonly socket: Socket,
  ) {}

  send(messages: readonly string[]): void {
    for (const message of messages) this.socket.send(message);
  }

  close(): void {
    this.channel.lose(this);
    this.socket.link = null;
    this.socket.close();
  }

  receive(text: string): void {
    const { channel } = this;
    if (channel.desktop._isPassivated) return this.close();
    if (!channel.desktop.isAlive()) return this.part(GONE);
    let message;
    try {
      message = parseClientMessage(text, channel.desktop.webApp.limits);
    } catch (error) {
      return this.part(notice({ notice: 'refused', reason: messageOf(error) }));
    }
    const isNew = channel.transport !== this;
    for (const [key, event] of message.events) {
      const autag = channel.desktop._shownComponents.get(key)?.autag;
      if (autag)
        channel.desktop.webApp.log.info({ page: channel.desktop.requestPath, event, autag }, 'event');
    }
    channel.receive(message, this);
    if (channel.transport === this && (isNew || message.events.length === 0 || channel.isBusy))
      this.send([ALIVE]);
  }

  private part(lastWord: string): void {
    this.send([lastWord]);
    this.close();
  }
}

function onMessage(this: WebSocket, data: RawData): void {
  (this as Socket).link?.receive((data as Buffer).toString());
}

function onClose(this: WebSocket): void {
  const { link } = this as Socket;
  link?.channel.lose(link);
}

/** A socket that fails also closes, and the browser connects again. */
function ignore(): void {}

export class Sockets {
  private readonly server: InstanceType<typeof WebSocketServer<typeof Socket>>;

  constructor(limits: Limits) {
    this.server = new WebSocketServer({ noServer: true, WebSocket: Socket, maxPayload: limits.messageBytes });
  }

  /** With no channel it only says that the desktop is gone, since a refused upgrade tells a browser nothing. */
  accept(channel: Channel | null, request: IncomingMessage, stream: Duplex, head: Buffer): void {
    this.server.handleUpgrade(request, stream, head, (socket) => {
      socket.on('error', ignore);
      if (!channel) {
        socket.send(GONE);
        return socket.close();
      }
      socket.link = new SocketTransport(channel, socket);
      socket.on('message', onMessage).on('close', onClose);
    });
  }

  close(): void {
    for (const socket of this.server.clients) socket.terminate();
    this.server.close();
  }
}
