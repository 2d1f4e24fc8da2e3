import { createRequire, register } from 'node:module';
import { fileURLToPath } from 'node:url';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { explainImportFailure } from './failure.js';

export type Exports = Record<string, unknown>;

/** What this thread tells the hooks. */
export type Instruction =
  | { type: 'provide'; specifier: string; names: string[]; version: number }
  | { type: 'reload'; version: number }
  | { type: 'retry'; version: number; keep: string[] };

/** What the hooks tell this thread. An `importer` is a module's URL or a request. */
export type Report = { type: 'resolved'; importer: string; url: string } | { type: 'compiling'; url: string };

/**
 * The main thread's half of loading application files; `runtime/hooks.mjs` is the other.
 *
 * Node remembers each URL's module for ever, failures included. A file is first imported by its plain URL, as a
 * host program would; after a reload or a failure it gets a version in the query.
 */
export class ApplicationLoader {
  readonly provided = new Map<string, Exports>();
  readonly loaded = new Map<string, Exports>();
  private readonly answers = new Map<string, Exports>();
  private readonly importsOf = new Map<string, Set<string>>();
  private readonly compiled = new Set<string>();
  private readonly evaluated = new Set<string>();
  private readonly channel = new MessageChannel();
  private nativeImport?: (specifier: string) => Promise<Exports>;
  private version = 0;
  private versionAtReload = 0;
  private running = 0;
  private retryDue = false;

  provide(specifier: string, exports: Exports): void {
    this.provided.set(specifier, exports);
    this.tell({ type: 'provide', specifier, names: Object.keys(exports), version: ++this.version });
  }

  reload(): void {
    this.versionAtReload = ++this.version;
    for (const record of [this.loaded, this.answers, this.importsOf, this.compiled, this.evaluated])
      record.clear();
    this.tell({ type: 'reload', version: this.version });
  }

  imported(specifier: string, parent: string): Exports | null {
    return this.provided.get(specifier) ?? this.answers.get(`${parent} ${specifier}`) ?? null;
  }

  async import(specifier: string, parent: string): Promise<Exports> {
    const known = this.imported(specifier, parent);
    if (known) return known;
    const { version, versionAtReload } = this;
    const request = `zelkova-import:${encodeURIComponent(JSON.stringify({ specifier, parent, version }))}`;
    this.running++;
    try {
      const exports = await this.importNatively(request);
      await this.confirm(request, (url) => !this.compiled.has(url) && !this.evaluated.has(url));
      if (versionAtReload === this.versionAtReload) this.answers.set(`${parent} ${specifier}`, exports);
      return exports;
    } catch (error) {
      // A module in a cycle may have run to its end and still have failed with the others.
      await this.confirm(request, (url) => !this.compiled.has(url) || this.evaluated.has(url));
      this.retryDue = true;
      throw explainImportFailure(error, [...this.reachedFrom(request)]);
    } finally {
      // Giving new URLs to files that another import is still loading would make two copies of them.
      if (--this.running === 0 && this.retryDue) {
        this.retryDue = false;
        this.tell({ type: 'retry', version: ++this.version, keep: [...this.evaluated] });
      }
    }
  }

  /** Each compiled file calls this as its last statement. */
  record(url: string, exports: Exports): void {
    if (Number(new URL(url).searchParams.get('zelkova')) < this.versionAtReload) return;
    this.evaluated.add(url);
    this.loaded.set(fileURLToPath(url), exports);
  }

  /** Asks Node about modules that cannot speak for themselves, such as those that the host program loaded first. */
  private async confirm(request: string, inDoubt: (url: string) => boolean): Promise<void> {
    for (const url of [...this.reachedFrom(request)].filter(inDoubt)) {
      try {
        this.record(url, await this.importNatively(url));
      } catch {
        if (this.evaluated.delete(url)) this.loaded.delete(fileURLToPath(url));
      }
    }
  }

  private reachedFrom(request: string): Set<string> {
    for (const report of reportsOn(this.channel.port1)) {
      if (report.type === 'compiling') this.compiled.add(report.url);
      else
        this.importsOf.set(
          report.importer,
          (this.importsOf.get(report.importer) ?? new Set<string>()).add(report.url),
        );
    }
    const reached = new Set(this.importsOf.get(request));
    for (const importer of reached) this.importsOf.get(importer)?.forEach((url) => reached.add(url));
    return reached;
  }

  private tell(instruction: Instruction): void {
    this.channel.port1.postMessage(instruction);
  }

  private importNatively(specifier: string): Promise<Exports> {
    if (!this.nativeImport) {
      const { port2: port } = this.channel;
      (Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');
      process.setSourceMapsEnabled(true);
      register(new URL('./runtime/hooks.mjs', import.meta.url).href, {
        data: { port },
        transferList: [port],
      });
      const file = fileURLToPath(new URL('./runtime/import.cjs', import.meta.url).href);
      this.nativeImport = createRequire(import.meta.url)(file) as (specifier: string) => Promise<Exports>;
    }
    return this.nativeImport(specifier);
  }
}

function* reportsOn(port: MessagePort): Generator<Report> {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
    yield next.message as Report;
}
