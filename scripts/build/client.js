import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { build, transform } from 'esbuild';
import { dist, filesIn, source } from './files.js';
import { copyIconLicence, iconModule } from './icons.js';
import { indexedPreact } from './preact.js';

/** Nearly every page shows these families, so their views come with the engine. All else loads on first use. */
const BASE_FAMILIES = ['base', 'button', 'checkbox', 'html', 'image', 'input', 'label', 'layout', 'window'];
const BROWSERS = ['chrome123', 'firefox128', 'safari17.5'];
const BASE = 'base';

/** Browser modules by chunk: a family's views share one, and each command and behaviour has its own. */
function findChunks() {
  const chunks = new Map([[BASE, []]]);
  for (const file of filesIn(source)) {
    const [, name, kind] = /([^/]+)\.(view|command|behavior)\.tsx$/.exec(file) ?? [];
    if (!name) continue;
    const family = basename(dirname(file));
    const chunk = kind !== 'view' ? `${name}-${kind}` : BASE_FAMILIES.includes(family) ? BASE : family;
    const twin = [...chunks.values()].flat().find(({ key }) => key === `${kind}:${name}`);
    if (twin) throw new Error(`Two files give the ${kind} "${name}": ${twin.file} and ${file}.`);
    chunks.set(chunk, [...(chunks.get(chunk) ?? []), { key: `${kind}:${name}`, file }]);
  }
  return chunks;
}

function tableOf(modules) {
  const imports = modules.map(({ file }, index) => `import m${index} from './${file}';`);
  return `${imports.join('')} export default {${modules.map(({ key }, index) => `'${key}': m${index}`)}};`;
}

/** The text of the modules that tie the files together, so that no list of them is kept by hand. */
function virtualModules(chunks) {
  const loaderOf = (chunk) =>
    chunk === BASE ? '() => base' : `() => import('zelkova:${chunk}').then((m) => m.default)`;
  const loaders = [...chunks].flatMap(([chunk, modules]) =>
    modules.map(({ key }) => `'${key}': ${loaderOf(chunk)}`),
  );
  const styles = `import './client/theme.css'; import './client/page.css';`;
  const engine = `${styles} import './client/main.ts';`;
  return new Map([
    ['main', `${styles} import { start } from './client/main.ts'; start();`],
    [
      'shared',
      `${engine} export * from './client/public.ts'; export * from 'preact'; export * from 'preact/hooks'; export { jsx, jsxs, jsxDEV } from 'preact/jsx-runtime';`,
    ],
    ['modules', `import base from 'zelkova:${BASE}'; export default {${loaders}};`],
    // Every chunk reaches the whole engine, which keeps the bundler from splitting that into many small files.
    ...[...chunks].map(([chunk, modules]) => [chunk, (chunk === BASE ? '' : engine) + tableOf(modules)]),
  ]);
}

function plugin(modules) {
  return {
    name: 'zelkova',
    setup(bundler) {
      bundler.onResolve({ filter: /^zelkova:/ }, ({ path }) => ({
        path: path.slice('zelkova:'.length),
        namespace: 'zelkova',
      }));
      bundler.onLoad({ filter: /./, namespace: 'zelkova' }, ({ path }) => ({
        contents: modules.get(path),
        resolveDir: source,
      }));
      bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
        const { code } = await transform(readFileSync(path, 'utf8'), {
          loader: 'css',
          minify: true,
          target: BROWSERS,
          sourcefile: path,
        });
        return {
          contents: `import { addStyle } from './client/styles.ts'; addStyle(${JSON.stringify(code.trim())});`,
          resolveDir: source,
        };
      });
    },
  };
}

/** For the engine and for each module, the files that the browser needs to run it. */
function manifestOf({ outputs }, chunks) {
  const closure = (path) => [
    path,
    ...outputs[path].imports
      .filter(({ kind }) => kind === 'import-statement')
      .flatMap((one) => closure(one.path)),
  ];
  const filesOf = (chunk) => {
    const entry = Object.keys(outputs).find((path) => outputs[path].entryPoint === `zelkova:${chunk}`);
    return entry ? [...new Set(closure(entry))].map((path) => basename(path)) : [];
  };
  const engine = filesOf('main');
  const modules = [...chunks].flatMap(([chunk, members]) =>
    members.map(({ key }) => [key, filesOf(chunk).filter((file) => !engine.includes(file))]),
  );
  return {
    engine,
    shared: filesOf('shared')[0],
    modules: Object.fromEntries(modules),
    files: Object.keys(outputs).map((path) => basename(path)),
  };
}

/** Writes the browser's files, hashed and precompressed. `quick` compresses less. */
export async function buildClient({ quick }) {
  const chunks = findChunks();
  const outdir = join(dist, 'client');
  const { outputFiles, metafile } = await build({
    entryPoints: { zelkova: 'zelkova:main', shared: 'zelkova:shared' },
    outdir,
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: BROWSERS,
    minify: true,
    legalComments: 'none',
    metafile: true,
    write: false,
    plugins: [plugin(virtualModules(chunks).set('icons', iconModule())), indexedPreact],
  });
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  copyIconLicence();
  for (const { path, contents } of outputFiles) {
    writeFileSync(path, contents);
    writeFileSync(`${path}.gz`, gzipSync(contents, { level: 9 }));
    writeFileSync(
      `${path}.br`,
      brotliCompressSync(contents, { params: { [constants.BROTLI_PARAM_QUALITY]: quick ? 4 : 11 } }),
    );
  }
  writeFileSync(join(outdir, 'manifest.json'), JSON.stringify(manifestOf(metafile, chunks), null, 2));
}
