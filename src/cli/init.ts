import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { messageOf, UiException } from '../core/errors.js';
import { starterFiles } from './starter.js';

interface Manifest {
  name: string;
  version: string;
  files: string[];
  dependencies: Record<string, string>;
}

/** Packs the running copy. It does so from a copy without scripts, since npm would try to build it first. */
function pack(home: string, manifest: Manifest, target: string): void {
  const copy = mkdtempSync(join(tmpdir(), 'zelkova-'));
  try {
    for (const name of [...manifest.files, 'LICENSE', 'README.md'])
      if (existsSync(join(home, name))) cpSync(join(home, name), join(copy, name), { recursive: true });
    const published = { ...manifest, scripts: undefined, devDependencies: undefined };
    writeFileSync(join(copy, 'package.json'), JSON.stringify(published, null, 2));
    execSync('npm pack --loglevel=error', { cwd: copy, stdio: 'pipe' });
    cpSync(join(copy, basename(target)), target);
  } catch (cause) {
    throw new UiException(`Zelkova could not be packed, for which it needs npm: ${messageOf(cause)}`, {
      cause,
    });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

export function init(given: string): void {
  const folder = resolve(given);
  if (statSync(folder, { throwIfNoEntry: false })?.isFile())
    throw new UiException(`${folder} is a file. Name a new or empty folder.`);
  if (existsSync(folder) && readdirSync(folder).some((name) => name !== '.git'))
    throw new UiException(`${folder} is not empty. Name a new or empty folder.`);
  const manifestFile = createRequire(import.meta.url).resolve('zelkova/package.json');
  const manifest = JSON.parse(readFileSync(manifestFile, 'utf8')) as Manifest;
  const archive = `vendor/${manifest.name}-${manifest.version}.tgz`;
  pack(dirname(manifestFile), manifest, join(folder, archive));
  const name =
    basename(folder)
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'app';
  for (const [path, text] of Object.entries(starterFiles(name, archive, manifest.dependencies.typescript!))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const enter = folder === resolve('.') ? '' : `  cd ${/\s/.test(given) ? `"${given}"` : given}\n`;
  console.log(`Wrote an application into ${folder}. Next:\n\n${enter}  npm install\n  npm run dev`);
}
