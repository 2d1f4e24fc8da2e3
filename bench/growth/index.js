// How time and memory grow with the size of a page. Run `npm run build`, then
// `node bench/growth/index.js [server|browser [PATTERN]]`. The pattern picks rows by name, or `one value`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const FLAGS = [
  '--expose-gc',
  // V8's helper threads spin while they wait for a core, which would count as work on a busy machine.
  '--single-threaded',
  // Code that V8 drops between two weighings would be taken off the result.
  '--no-flush-bytecode',
];

/** Prints Markdown tables. Each side has a process of its own, whose heap and CPU time hold nothing else. */
export async function measureGrowth({ sides = ['server', 'browser'], pattern = '' } = {}) {
  for (const side of sides) {
    const command = [...FLAGS, join(import.meta.dirname, 'run.js'), side, pattern];
    const [code] = await once(spawn(process.execPath, command, { stdio: 'inherit' }), 'exit');
    if (code !== 0) throw new Error(`Measuring growth in the ${side} failed.`);
  }
}

if (process.argv[1] === import.meta.filename) {
  const [side, pattern] = process.argv.slice(2);
  await measureGrowth({ sides: side && [side], pattern });
}
