import { chmodSync, cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { dist, source } from './files.js';

/** Bundles the server, since a few files start several times faster than a few hundred. */
export async function buildServer() {
  for (const name of existsSync(dist) ? readdirSync(dist) : [])
    if (/\.js(\.map)?$/.test(name)) rmSync(join(dist, name));
  await build({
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
  });
  cpSync(join(source, 'zuml/modules/runtime'), join(dist, 'runtime'), { recursive: true });
  chmodSync(join(dist, 'cli.js'), 0o755);
}
