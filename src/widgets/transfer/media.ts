import { createReadStream, createWriteStream, readFileSync, statSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, extname, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type mimeTypes from 'mime-types';
import { addGetters, type Getters } from '../../core/beans.js';
import { UiException } from '../../core/errors.js';
import { expected } from '../../core/property.js';

/** Bytes, text, or a stream of either. A stream can be read once. */
export type MediaData = Uint8Array | string | AsyncIterable<Uint8Array | string>;

/** A file on disk. */
export class MediaFile {
  constructor(readonly path: string) {}
}

// Its table of types is large, and most pages never need it.
const mime = (): typeof mimeTypes => createRequire(import.meta.url)('mime-types') as typeof mimeTypes;

export interface AMedia extends Getters<
  AMedia,
  'name' | 'format' | 'contentType' | 'size' | 'byteData' | 'stringData' | 'streamData'
> {}

/** A file's name, type and content: what was uploaded, or what is to be shown or downloaded. */
export class AMedia {
  readonly name: string;
  /** The extension, such as `pdf`. */
  readonly format: string;
  readonly contentType: string;
  /** @internal */ readonly _data: MediaData | MediaFile;

  /** Whatever is null is worked out from the rest. */
  constructor(
    name: string | null,
    format: string | null,
    contentType: string | null,
    data: MediaData | MediaFile,
  ) {
    const isData =
      typeof data === 'string' ||
      data instanceof Uint8Array ||
      data instanceof MediaFile ||
      Symbol.asyncIterator in Object(data);
    if (!isData) throw expected('bytes, text or a stream as the content of a media', data);
    this.format =
      format ||
      extname(name ?? '')
        .slice(1)
        .toLowerCase() ||
      (contentType && mime().extension(contentType)) ||
      'bin';
    this.name = name || `file.${this.format}`;
    this.contentType = contentType || mime().lookup(this.format) || 'application/octet-stream';
    this._data = data;
  }

  /** A file of the server's, read when it is needed. */
  static fromFile(path: string, name = basename(path), contentType: string | null = null): AMedia {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile())
      throw new UiException(`There is no file ${resolve(path)}.`);
    return new AMedia(name, null, contentType, new MediaFile(resolve(path)));
  }

  /** In bytes; null for a stream. */
  get size(): number | null {
    const data = this._data;
    if (data instanceof MediaFile) return statSync(data.path).size;
    return typeof data === 'string' || data instanceof Uint8Array ? Buffer.byteLength(data) : null;
  }

  get byteData(): Buffer {
    const data = this._data;
    if (data instanceof MediaFile) return readFileSync(data.path);
    if (typeof data === 'string') return Buffer.from(data);
    if (data instanceof Uint8Array) return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
    throw new UiException(`${this.name} is a stream. Read it with getStreamData().`);
  }

  /** The content as UTF-8 text, without a byte-order mark. */
  get stringData(): string {
    return new TextDecoder().decode(this.byteData);
  }

  get streamData(): Readable {
    const data = this._data;
    if (data instanceof MediaFile) return createReadStream(data.path);
    return Readable.from(typeof data === 'string' || data instanceof Uint8Array ? [this.byteData] : data, {
      objectMode: false,
    });
  }

  isBinary(): boolean {
    return !this.contentType.startsWith('text/');
  }

  inMemory(): boolean {
    return typeof this._data === 'string' || this._data instanceof Uint8Array;
  }

  /** Writes it to a file, and makes its folder. A large upload lasts only as long as its page, so this is how to keep one. */
  async saveTo(path: string): Promise<void> {
    await mkdir(dirname(path), { recursive: true });
    await pipeline(this.streamData, createWriteStream(path));
  }
}
addGetters(AMedia, ['name', 'format', 'contentType', 'size', 'byteData', 'stringData', 'streamData']);

const SIGNATURES = {
  png: /^\x89PNG/,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8/,
  webp: /^RIFF.{4}WEBP/s,
  svg: /^\s*<(\?xml|svg)/,
};

/** A picture. Its type is read from its first bytes, or else from its name. */
export class AImage extends AMedia {
  constructor(name: string | null, data: Uint8Array | string | MediaFile) {
    const start = data instanceof MediaFile ? '' : Buffer.from(data.slice(0, 64)).toString('latin1');
    super(
      name,
      Object.entries(SIGNATURES).find(([, pattern]) => pattern.test(start))?.[0] ?? null,
      null,
      data,
    );
  }
}
