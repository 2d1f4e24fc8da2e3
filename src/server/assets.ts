import { existsSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { UiException } from '../core/errors.js';
import type { ComponentTable } from '../core/table.js';

interface Manifest {
  /** The entry comes first. */
  engine: string[];
  /** The further files that each view, command and behaviour needs. */
  modules: Record<string, string[]>;
  files: string[];
  /** What the views of an application's own widgets import. */
  shared: string;
}

const quickBrotli = (content: Buffer): Buffer =>
  brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } });

const ENCODINGS = [
  { name: 'br', suffix: '.br', compress: quickBrotli, pattern: /\bbr\b(?!;q=0(\.0*)?(,|$))/ },
  {
    name: 'gzip',
    suffix: '.gz',
    compress: (content: Buffer) => gzipSync(content),
    pattern: /\bgzip\b(?!;q=0(\.0*)?(,|$))/,
  },
];

/** The built files of the browser's engine. Their names carry a hash, so they are cached for good. */
export class Assets {
  private readonly folder: URL;
  private readonly manifest: Manifest;
  private readonly viewFiles = new Map<string | undefined, string[]>();
  private readonly contents = new Map<string, Buffer>();

  constructor() {
    // Beside the bundled server, or else in the build of the checkout that this source runs from.
    const folders = ['./client/', '../../dist/client/'].map((path) => new URL(path, import.meta.url));
    const folder = folders.find((one) => existsSync(new URL('manifest.json', one)));
    if (!folder) throw new UiException("Zelkova's browser files are not built. Run: npm run build");
    this.folder = folder;
    this.manifest = JSON.parse(readFileSync(new URL('manifest.json', folder), 'utf8')) as Manifest;
    for (const [key, files] of Object.entries(this.manifest.modules))
      if (key.startsWith('view:')) this.viewFiles.set(key.slice('view:'.length), files);
  }

  get shared(): string {
    return this.manifest.shared;
  }

  /** The entry, then all that a page with these types will import, so that the browser fetches them side by side. */
  filesFor(types: readonly ComponentTable[]): string[] {
    const files = [...this.manifest.engine];
    for (const { view } of types)
      for (const file of this.viewFiles.get(view) ?? []) if (!files.includes(file)) files.push(file);
    return files;
  }

  /** Returns false if there is no such file. */
  serve(
    name: string,
    request: IncomingMessage,
    response: ServerResponse,
    own?: ReadonlyMap<string, Buffer>,
  ): boolean {
    const ownContent = own?.get(name);
    if (!ownContent && !this.manifest.files.includes(name)) return false;
    const encoding = ENCODINGS.find(({ pattern }) =>
      pattern.test(String(request.headers['accept-encoding'])),
    );
    const file = name + (encoding?.suffix ?? '');
    let content = this.contents.get(file);
    content ??= ownContent
      ? (encoding?.compress(ownContent) ?? ownContent)
      : readFileSync(new URL(file, this.folder));
    this.contents.set(file, content);
    response.writeHead(200, {
      'content-type': 'text/javascript; charset=utf-8',
      'content-length': content.length,
      'cache-control': 'public, max-age=31536000, immutable',
      'x-content-type-options': 'nosniff',
      vary: 'accept-encoding',
      ...(encoding && { 'content-encoding': encoding.name }),
    });
    response.end(content);
    return true;
  }
}
