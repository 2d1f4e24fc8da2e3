import { onTestFinished } from 'vitest';
import { createApp, type AppOptions, type Desktop } from '../../src/index.js';
import { makeRoot, type Files } from './pages.js';

/** Serves an application on loopback until the test ends. With no files, `options.root` is served. */
export async function serve(files: Files | string | null, options: AppOptions = {}) {
  const desktops: Desktop[] = [];
  const log: { level: string; message: string }[] = [];
  const at = (level: string) => (_fields: object, message: string) => void log.push({ level, message });
  const root = files === null ? options.root! : makeRoot(files);
  const app = await createApp({
    dev: true,
    logger: { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') },
    ...options,
    root,
    listeners: [{ init: (desktop) => void desktops.push(desktop) }, ...(options.listeners ?? [])],
  });
  onTestFinished(() => app.close());
  const { url, port } = await app.listen(0, '127.0.0.1');
  const errors = () => log.filter(({ level }) => level === 'error').map(({ message }) => message);
  return { app, url, port, root, desktops, log, errors };
}
