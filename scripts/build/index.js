// Builds dist/. With --quick it leaves out the type declarations and the schema, and compresses less.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { buildClient } from './client.js';
import { projectRoot } from './files.js';
import { copyDemos } from './gallery.js';
import { writeModuleList, writeRegistry } from './registry.js';
import { writeSchema } from './schema.js';
import { buildServer } from './server.js';

const quick = process.argv.includes('--quick');
writeRegistry();
copyDemos();
writeModuleList();
await Promise.all([buildClient({ quick }), buildServer()]);
if (!quick) {
  await writeSchema();
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc], { cwd: projectRoot, stdio: ['ignore', 2, 2] });
}
