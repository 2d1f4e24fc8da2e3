import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import contentDisposition from 'content-disposition';
import parseRange from 'range-parser';
import type { Component } from '../core/component.js';
import type { Desktop } from '../core/desktop.js';
import { LimitException, RefusedEventException } from '../core/errors.js';
import { treeHelpers } from '../core/components.js';
import { isAccepted } from '../protocol/uploads.js';
import { AMedia, MediaFile } from '../widgets/transfer/media.js';
import { Transfers } from '../widgets/transfer/transfers.js';
import type { UploadTarget } from '../widgets/transfer/upload.js';

// Files on their way up and down. The router has checked the session and the origin.

/** A smaller upload stays in memory, and so outlives its page. */
const MEMORY_BYTES = 256 * 1024;
const MOST_WAITING_UPLOADS = 200;

export interface Upload {
  name: string;
  type: string;
  /** What the sender claims, if anything. */
  size: number | null;
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** The last part of whatever the browser called it, with nothing that a path or a header could trip over. */
function plainName(name: string): string {
  const last = name
    .split(/[\\/]/)
    .at(-1)!
    .replaceAll(/\p{Cc}/gu, '');
  return /^\.*$/.test(last) ? 'file' : last.slice(-255);
}

async function* counted({ chunks, size }: Upload, maxBytes: number): AsyncGenerator<Uint8Array> {
  const tooLarge = (): LimitException =>
    new LimitException('The file has too many bytes', 'uploadBytes', maxBytes);
  if ((size ?? 0) > maxBytes) throw tooLarge();
  let received = 0;
  for await (const chunk of chunks) {
    if ((received += chunk.length) > maxBytes) throw tooLarge();
    yield chunk;
  }
}

async function store(upload: Upload, maxBytes: number, desktop: Desktop): Promise<Uint8Array | MediaFile> {
  const chunks = counted(upload, maxBytes);
  if (upload.size !== null && upload.size <= MEMORY_BYTES) {
    const parts: Uint8Array[] = [];
    for await (const chunk of chunks) parts.push(chunk);
    return Buffer.concat(parts);
  }
  const path = join(tmpdir(), `zelkova-upload-${randomUUID()}`);
  try {
    await pipeline(chunks, createWriteStream(path, { flags: 'wx', mode: 0o600 }));
    if (!desktop.isAlive()) throw new RefusedEventException('The page was closed during the upload.');
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }
  Transfers.of(desktop).temporaryFiles.push(path);
  return new MediaFile(path);
}

/** Takes a file for a component that asks for one. Returns the token for its `onUpload`. */
export async function acceptUpload(component: Component | undefined, upload: Upload): Promise<string> {
  const rules = (component as Partial<UploadTarget> | undefined)?.uploadRules?.();
  // Not asked: whether it is concealed or behind a modal window. A menu closes while its user chooses the file.
  if (
    !component?.page ||
    !rules ||
    component.isInState('disabled') ||
    !treeHelpers.isRealVisible(component)
  ) {
    throw new RefusedEventException('That component takes no file now.');
  }
  const name = plainName(upload.name);
  const type = /^[\w.+-]+\/[\w.+-]+$/.test(upload.type) ? upload.type.toLowerCase() : '';
  if (!isAccepted(rules.accept, name, type))
    throw new RefusedEventException(`It takes only ${rules.accept.join(', ')}.`);
  const { desktop } = component.page;
  const transfers = Transfers.of(desktop);
  if (transfers.uploads.size + transfers.arriving >= MOST_WAITING_UPLOADS)
    throw new RefusedEventException('Too many files are waiting.');
  transfers.arriving++;
  try {
    return transfers.addUpload(
      new AMedia(name, null, type, await store(upload, rules.maxBytes, desktop)),
      component,
    );
  } finally {
    transfers.arriving--;
  }
}

export async function receiveUpload(
  desktop: Desktop,
  query: URLSearchParams,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const length = request.headers['content-length'];
  const headers = { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' };
  try {
    const token = await acceptUpload(desktop._shownComponents.get(Number(query.get('c'))), {
      name: query.get('name') ?? '',
      type: query.get('type') ?? '',
      size: length === undefined ? null : Number(length),
      // The request must outlast a refusal, to carry it back.
      chunks: request.iterator({ destroyOnReturn: false }),
    });
    response.writeHead(201, headers).end(token);
  } catch (error) {
    // The user has cancelled it.
    if (request.readableAborted) return;
    if (!(error instanceof LimitException || error instanceof RefusedEventException)) throw error;
    response
      .writeHead(error instanceof LimitException ? 413 : 403, { ...headers, connection: 'close' })
      .end(error.message);
  }
}

/** Whoever made the content, it must not act as a page or a script of the application's. */
function headersFor(media: AMedia, disposition: 'inline' | 'attachment'): OutgoingHttpHeaders {
  const type =
    /script/i.test(media.contentType) || !/^[\x20-\x7e]+$/.test(media.contentType)
      ? 'text/plain'
      : media.contentType;
  const name = plainName(Buffer.from(media.name).toString());
  // A browser's PDF viewer does not run in a sandbox.
  const sandbox = type === 'application/pdf' ? '' : "sandbox allow-same-origin; script-src 'none'; ";
  return {
    'content-type':
      type.startsWith('text/') && !type.includes('charset') && typeof media._data === 'string'
        ? `${type}; charset=utf-8`
        : type,
    'content-disposition': contentDisposition(name, {
      type: disposition,
      fallback: name.replaceAll(/[^ -~]/g, '_'),
    }),
    'content-security-policy': `${sandbox}frame-ancestors 'self'`,
    'x-content-type-options': 'nosniff',
  };
}

async function sendBody(body: NodeJS.ReadableStream, response: ServerResponse): Promise<void> {
  try {
    await pipeline(body, response);
  } catch (error) {
    // A browser that has gone away is no failure.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  }
}

/** Returns false if there is no such download. Each is served once. */
export async function sendDownload(
  desktop: Desktop,
  query: URLSearchParams,
  response: ServerResponse,
): Promise<boolean> {
  const { downloads } = Transfers.of(desktop);
  const token = query.get('t') ?? '';
  const media = downloads.get(token);
  if (!media) return false;
  downloads.delete(token);
  const { size } = media;
  response.writeHead(200, {
    ...headersFor(media, 'attachment'),
    'cache-control': 'no-store',
    ...(size !== null && { 'content-length': size }),
  });
  await sendBody(media.streamData, response);
  return true;
}

/** Serves the content that a component shows. Returns false if it shows none. */
export async function sendMedia(
  desktop: Desktop,
  query: URLSearchParams,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const component = desktop._shownComponents.get(Number(query.get('c')));
  const entry = component?.table.property(query.get('p') ?? '');
  // Only what is sent as a URL: an application may keep a media in any other property.
  const media = entry?.wire && component?.getProperty(entry.name);
  if (!(media instanceof AMedia)) return false;
  const size = media.size!;
  const ranges = parseRange(size, request.headers.range ?? '', { combine: true });
  const range = typeof ranges === 'number' ? undefined : ranges[0];
  response.writeHead(range ? 206 : 200, {
    ...headersFor(media, 'inline'),
    'cache-control': 'private, max-age=3600',
    'accept-ranges': 'bytes',
    'content-length': range ? range.end - range.start + 1 : size,
    ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${size}` }),
  });
  if (media._data instanceof MediaFile) await sendBody(createReadStream(media._data.path, range), response);
  else response.end(media.byteData.subarray(range?.start, range && range.end + 1));
  return true;
}
