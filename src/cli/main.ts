#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, InvalidArgumentError } from 'commander';
import { UiException } from '../core/errors.js';
import type { CheckOptions } from './check.js';
import type { InspectOptions } from './inspect.js';
import { serve, type ServeOptions } from './serve.js';

const { version } = createRequire(import.meta.url)('zelkova/package.json') as { version: string };
const LENIENT = 'skip the classes, functions and scripts that are not ported yet, with a warning each';

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

const program = new Command('zelkova')
  .description('A server-driven UI framework for Node.js.')
  .version(version);

program
  .command('dev')
  .description('serve an application on loopback, with reload on save and errors shown in the page')
  .argument('[dir]', 'the web root', '.')
  .option('--port <number>', 'the port; 0 takes a free one', port, 8080)
  .option('--lenient', LENIENT)
  .action((root: string, options: ServeOptions) => serve(root, { ...options, host: '127.0.0.1' }, true));

program
  .command('start')
  .description('serve an application in production')
  .argument('[dir]', 'the web root', '.')
  .option('--port <number>', 'the port; 0 takes a free one', port, 8080)
  .option('--host <host>', 'the address to listen on (default: all)')
  .option(
    '--store <url>',
    'where open pages are saved: memory, a folder (default: .zelkova in the web root), or redis://…',
  )
  .action((root: string, options: ServeOptions) => serve(root, options, false));

program
  .command('init')
  .description('write a small working application with a test')
  .argument('<dir>', 'a new or empty folder')
  .action(async (folder: string) => {
    const { init } = await import('./init.js');
    init(folder);
  });

program
  .command('check')
  .description('find the mistakes in pages, without running any of the application')
  .argument('[path...]', 'pages, or folders of them (default: the current folder)')
  .option('--root <dir>', 'the web root (default: found from each page)')
  .option('--json', 'print the findings as JSON')
  .action(async (paths: string[], options: CheckOptions) => {
    const { checkPages } = await import('./check.js');
    await checkPages(paths, options);
  });

program
  .command('inspect')
  .description("print a page's component tree, after the steps")
  .argument('<page>', 'the page, from the web root')
  .option('--root <dir>', "the web root (default: the current folder, or else the page's)")
  .option('--query <query>', 'the query string')
  .option(
    '--do <step>',
    'a step such as "click #save" or "type #subject Milk"; may be repeated',
    (step, steps: string[] = []) => [...steps, step],
  )
  .option('--lenient', LENIENT)
  .option('--json', 'print the tree as JSON')
  .action(async (page: string, options: InspectOptions) => {
    const { inspect } = await import('./inspect.js');
    await inspect(page, options);
    // The application's own timers and connections must not keep the command running.
    process.stdout.write('', () => process.exit(0));
  });

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof UiException ? error.message : error);
  process.exit(1);
}
