import { resolve } from 'node:path';
import { messageOf, UiException } from '../core/errors.js';
import type { Logger } from '../core/web-app.js';
import { appOf } from '../server/app.js';
import { Development } from '../server/development.js';
import { Site } from '../server/site.js';

export interface ServeOptions {
  port: number;
  host?: string;
  store?: string;
  lenient?: boolean;
}

/** For a person at a terminal: the message, and the stack where the message does not name the place. */
const terminalLogger: Logger = {
  debug() {},
  info: (_fields, message) => console.log(message),
  warn: (_fields, message) => console.warn(`warning: ${message}`),
  error({ err }: { err?: unknown }, message) {
    if (err instanceof UiException && err.location) console.error(err.message);
    else console.error(...(messageOf(err) === message ? [err] : [message, err]));
  },
};

function explain(error: NodeJS.ErrnoException, { port, host }: ServeOptions): Error {
  if (error.code === 'EADDRINUSE')
    return new UiException(`Port ${port} is in use. Stop what uses it, or choose another with --port.`);
  if (error.code === 'EACCES')
    return new UiException(`This user may not listen on port ${port}. Choose one above 1023 with --port.`);
  return error.syscall ? new UiException(`Cannot listen on ${host ?? ''}:${port}: ${error.message}`) : error;
}

export async function serve(root: string, options: ServeOptions, dev: boolean): Promise<void> {
  // A folder on the command line starts from the current one, and not from the web root.
  const isFolder =
    options.store !== undefined && options.store !== 'memory' && !options.store.includes('://');
  const store = dev ? 'memory' : isFolder ? resolve(options.store!) : options.store;
  const settings = { root, dev, store, lenient: options.lenient, logger: dev ? terminalLogger : undefined };
  const site = await Site.create(settings, null, '.zelkova');
  if (dev) await Development.start(site);
  const app = appOf(site);
  const log = site.settings.logger;
  // A promise or a timer that one page's handler forgot must not end every user's page.
  process.on('unhandledRejection', (err) =>
    log.error({ err }, 'a promise was rejected, and nothing awaited it'),
  );
  process.on('uncaughtException', (err) => log.error({ err }, 'a callback threw outside any event'));
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void app.close().then(() => process.exit(0)));
  const { url } = await app.listen(options.port, options.host).catch((error: NodeJS.ErrnoException) => {
    throw explain(error, options);
  });
  console.log(`Zelkova is serving ${root} at ${url}`);
}
