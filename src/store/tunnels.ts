import { Duplex } from 'node:stream';
import { deserialize, serialize } from 'node:v8';

/** Sends a frame to a process. Resolves to false if nothing there listens. */
export type SendFrame = (peer: string, frame: Buffer) => Promise<boolean>;

type Kind = 'data' | 'end' | 'taken' | 'reset';
/** `id` is unique in the cluster. Frames are numbered, since a broker may lose some without a word. */
type Frame = [from: string, id: string, number: number, kind: Kind, content?: Buffer | number];

/** Bytes that may be on their way before the writer waits for the reader. */
const WINDOW_BYTES = 256 * 1024;

class Tunnel extends Duplex {
  private sent = 0;
  private received = 0;
  private unconfirmed = 0;
  private taken = 0;
  private resumeWriting: (() => void) | null = null;
  private isReset = false;

  constructor(
    readonly peer: string,
    private readonly post: (number: number, kind: Kind, content?: Buffer | number) => void,
  ) {
    super({ allowHalfOpen: false });
    // Whoever uses it sees it close, which says all that there is to say.
    this.on('error', () => {});
  }

  receive([, , number, kind, content]: Frame): void {
    if (kind === 'reset') this.isReset = true;
    if (kind === 'reset' || number !== this.received++) return void this.destroy();
    if (kind === 'end') return void this.push(null);
    if (kind === 'data') {
      this.taken += (content as Buffer).length;
      if (this.push(content)) this._read();
      return;
    }
    this.unconfirmed -= content as number;
    if (this.unconfirmed >= WINDOW_BYTES) return;
    const resume = this.resumeWriting;
    this.resumeWriting = null;
    resume?.();
  }

  override _read(): void {
    if (this.taken < WINDOW_BYTES / 4) return;
    this.post(this.sent++, 'taken', this.taken);
    this.taken = 0;
  }

  override _writev(chunks: { chunk: Buffer }[], done: () => void): void {
    const bytes = Buffer.concat(chunks.map(({ chunk }) => chunk));
    this.post(this.sent++, 'data', bytes);
    if ((this.unconfirmed += bytes.length) < WINDOW_BYTES) done();
    else this.resumeWriting = done;
  }

  override _final(done: () => void): void {
    this.post(this.sent++, 'end');
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    // After an orderly end the other side may still be reading.
    if (!this.isReset && !this.writableFinished) this.post(this.sent++, 'reset');
    done(error);
  }
}

/** Byte streams between processes, over a broker that delivers messages. */
export class Tunnels {
  private readonly open = new Map<string, Tunnel>();
  private count = 0;

  constructor(
    private readonly self: string,
    private readonly send: SendFrame,
    private readonly accept: (stream: Duplex) => void,
  ) {}

  /** The processes that streams are open with. */
  get peers(): Set<string> {
    return new Set([...this.open.values()].map(({ peer }) => peer));
  }

  connect(peer: string): Duplex {
    return this.add(peer, `${this.self}:${++this.count}`);
  }

  receive(bytes: Buffer): void {
    const frame = deserialize(bytes) as Frame;
    const [from, id, number, kind] = frame;
    let tunnel = this.open.get(id);
    if (!tunnel && number === 0 && kind === 'data' && id.startsWith(`${from}:`))
      this.accept((tunnel = this.add(from, id)));
    if (tunnel) tunnel.receive(frame);
    else if (kind === 'data') void this.send(from, serialize([this.self, id, 0, 'reset'] satisfies Frame));
  }

  /** Destroys the streams with one process, or with all. */
  cut(peer?: string): void {
    for (const tunnel of this.open.values()) if (peer === undefined || tunnel.peer === peer) tunnel.destroy();
  }

  private add(peer: string, id: string): Tunnel {
    const tunnel = new Tunnel(peer, (number, kind, content) => {
      void this.send(peer, serialize([this.self, id, number, kind, content] satisfies Frame)).then(
        (isHeard) => isHeard || tunnel.destroy(),
      );
    });
    this.open.set(
      id,
      tunnel.on('close', () => this.open.delete(id)),
    );
    return tunnel;
  }
}
