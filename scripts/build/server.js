import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { dist, source } from './files.js';

/** `keepNames` would also name every closure each time that it is made, which is slow. An arrow has no prototype. */
const NAMING = 'var __name = (target, value) => ';
const NAMING_CLASSES = `${NAMING}target.prototype === undefined ? target : `;

/** Bundles the server, since a few files start several times faster than a few hundred. */
export async function buildServer() {
  for (const name of existsSync(dist) ? readdirSync(dist) : [])
    if (/\.js(\.map)?$/.test(name)) rmSync(join(dist, name));
  const { outputFiles } = await build({
    entryPoints: {
      index: join(source, 'index.ts'),
      graphics: join(source, 'graphics/index.ts'),
      testing: join(source, 'testing/index.ts'),
      cli: join(source, 'cli/main.ts'),
    },
    outdir: dist,
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20',
    sourcemap: true,
    sourcesContent: false,
    // Errors, default molds and snapshots go by the names of classes.
    keepNames: true,
    write: false,
  });
  mkdirSync(dist, { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(path, text.replace(NAMING, NAMING_CLASSES));
  cpSync(join(source, 'zuml/modules/runtime'), join(dist, 'runtime'), { recursive: true });
  chmodSync(join(dist, 'cli.js'), 0o755);
}
