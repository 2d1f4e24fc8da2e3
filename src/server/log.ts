import { createRequire } from 'node:module';
import type pino from 'pino';
import type { Logger } from '../core/web-app.js';

let logger: Logger | undefined;

function load(): Logger {
  const create = createRequire(import.meta.url)('pino') as typeof pino;
  return create({ base: null, level: 'debug' }, create.destination({ fd: 2, sync: true }));
}

/** JSON lines on standard error. Debug lines appear only with ZELKOVA_DEBUG set. */
export const standardLogger: Logger = {
  debug(fields, message) {
    if (process.env.ZELKOVA_DEBUG) (logger ??= load()).debug(fields, message);
  },
  info: (fields, message) => (logger ??= load()).info(fields, message),
  warn: (fields, message) => (logger ??= load()).warn(fields, message),
  error: (fields, message) => (logger ??= load()).error(fields, message),
};
