import { ROUTES, type ClientMessage, type ServerMessage } from '../protocol/messages.js';
import { baseUrl, boot } from './boot.js';

export interface TransportEvents {
  /** The server has answered, so the way is open. */
  opened(): void;
  received(message: ServerMessage): void;
  failed(): void;
  /** A gateway or the application wants a login. Loading the page anew leads there, and back here afterwards. */
  denied(): void;
  /** The message to send now. With `again` it repeats what is not acknowledged. */
  take(again: boolean): ClientMessage;
  tagsOf(message: ClientMessage): string;
}

export interface Transport {
  /** Sends what is due, or else an empty message, which the server answers. */
  send(again: boolean): void;
  close(): void;
}

const query = `?d=${boot.desktop}`;

/** Asks for the session's new cookie, and waits out a server that is away for half a minute. */
export async function fetchNewCookie(triesLeft = 30): Promise<void> {
  const response = await fetch(baseUrl + ROUTES.renew + query, { method: 'POST' }).catch(() => null);
  if ((response?.status ?? 503) < 500 || triesLeft === 0) return;
  await new Promise((resolve) => setTimeout(resolve, 1000));
  await fetchNewCookie(triesLeft - 1);
}

export class SocketTransport implements Transport {
  private readonly socket = new WebSocket(baseUrl.replace(/^http/, 'ws') + ROUTES.socket + query);

  constructor(private readonly events: TransportEvents) {
    this.socket.onopen = () => this.send(true);
    this.socket.onclose = () => events.failed();
    this.socket.onmessage = ({ data }) => {
      events.opened();
      events.received(JSON.parse(data as string) as ServerMessage);
    };
  }

  send(again: boolean): void {
    if (this.socket.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(this.events.take(again)));
  }

  close(): void {
    this.socket.onopen = this.socket.onclose = this.socket.onmessage = null;
    this.socket.close();
  }
}

/**
 * Each request carries all unacknowledged events, and is held until there is an update. The server releases the
 * one before it, so a single request serves both events and push.
 */
export class HttpTransport implements Transport {
  private readonly aborter = new AbortController();
  private latest = 0;
  private pause = 0;

  constructor(private readonly events: TransportEvents) {
    this.send();
  }

  send(): void {
    void this.request(false);
  }

  close(): void {
    clearTimeout(this.pause);
    this.aborter.abort();
  }

  private async request(mayHold: boolean): Promise<void> {
    clearTimeout(this.pause);
    const number = ++this.latest;
    const { signal } = this.aborter;
    const message = this.events.take(true);
    const tags = this.events.tagsOf(message);
    const url = `${baseUrl}${ROUTES.send}${tags && `/_${encodeURI(boot.path)}/${tags}`}${query}${mayHold ? '&hold' : ''}`;
    let answers: ServerMessage[];
    try {
      // As plain text, which a host's JSON body parser leaves alone.
      const response = await fetch(url, {
        method: 'POST',
        body: JSON.stringify(message),
        redirect: 'manual',
        signal,
      });
      if (response.type === 'opaqueredirect' || response.status === 401) return this.events.denied();
      answers = (await response.json()) as ServerMessage[];
      if (!Array.isArray(answers)) throw new TypeError('Not an answer of ours.');
    } catch {
      if (!signal.aborted) this.events.failed();
      return;
    }
    this.events.opened();
    for (const answer of answers) this.events.received(answer);
    if (number !== this.latest || signal.aborted) return;
    const pause = answers.map((answer) => ('notice' in answer && answer.pause) || 0).find(Boolean);
    this.pause = window.setTimeout(() => void this.request(true), pause);
  }
}
