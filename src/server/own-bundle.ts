import { basename, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, BuildOptions, Loader, Plugin } from 'esbuild';
import { Source, UiException } from '../core/errors.js';
import { placeIn } from '../zuml/modules/places.js';
import { Assets } from './assets.js';
import type { OwnModule } from './own-widgets.js';

const SHARED = /^(zelkova\/client|preact(\/hooks|\/jsx-runtime|\/jsx-dev-runtime)?)$/;
const EMBEDDED = ['.png', '.jpg', '.jpeg', '.gif', '.svg', '.webp', '.woff', '.woff2', '.ttf'];

/** The browser's files for an application's own widgets. */
export interface OwnBundle {
  /** The file of each module, by its key. */
  entries: Record<string, string>;
  files: Map<string, Buffer>;
  /** The source files that went into it. */
  inputs: Set<string>;
}

function explain(error: unknown, root: string): unknown {
  const [first] = (error as Partial<BuildFailure>).errors ?? [];
  if (!first?.location) return error;
  const { file, line, column } = first.location;
  const place = placeIn(pathToFileURL(resolve(root, file)).href, line, column + 1);
  const location = new Source(relative(root, place.file), place.source.text).at(place.offset);
  return new UiException(`A widget cannot be bundled for the browser: ${first.text}`, { location });
}

export async function bundleOwnModules(
  modules: readonly OwnModule[],
  root: string,
  dev: boolean,
): Promise<OwnBundle> {
  const bundle: OwnBundle = { entries: {}, files: new Map(), inputs: new Set() };
  if (modules.length === 0) return bundle;
  // This file of the engine's gives views its own Preact and helpers, and is served beside them.
  const { shared } = new Assets();
  const { build } = await import('esbuild');
  const options = {
    absWorkingDir: root,
    outdir: root,
    bundle: true,
    minify: !dev,
    metafile: true,
    write: false,
    logLevel: 'silent',
    target: ['chrome123', 'firefox128', 'safari17.5'],
    loader: Object.fromEntries(EMBEDDED.map((ending): [string, Loader] => [ending, 'dataurl'])),
  } satisfies BuildOptions;
  const noteInputs = (inputs: object): void => {
    for (const file of Object.keys(inputs)) bundle.inputs.add(resolve(root, file));
  };
  const plugin: Plugin = {
    name: 'zelkova',
    setup(bundler) {
      bundler.onResolve({ filter: SHARED }, () => ({ path: `./${shared}`, external: true }));
      bundler.onResolve({ filter: /^zelkova$/ }, () => ({
        errors: [
          {
            text: 'a view runs in the browser, so it may import only types from "zelkova" and from its component. Write "import type".',
          },
        ],
      }));
      bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
        const { outputFiles, metafile } = await build({ ...options, entryPoints: [path] });
        noteInputs(metafile.inputs);
        return {
          contents: `import { addStyle } from 'zelkova/client'; addStyle(${JSON.stringify(outputFiles[0]!.text)});`,
        };
      });
    },
  };
  try {
    const { outputFiles, metafile } = await build({
      ...options,
      entryPoints: modules.map(({ file }) => file),
      entryNames: 'own-[name]-[hash]',
      chunkNames: 'own-[hash]',
      splitting: true,
      format: 'esm',
      sourcemap: dev && 'inline',
      jsx: 'automatic',
      jsxImportSource: 'preact',
      // The application's own settings may be for another JSX.
      tsconfigRaw: {},
      plugins: [plugin],
    });
    noteInputs(metafile.inputs);
    for (const { path, contents } of outputFiles) bundle.files.set(basename(path), Buffer.from(contents));
    for (const [path, { entryPoint }] of Object.entries(metafile.outputs)) {
      const module = modules.find(({ file }) => entryPoint && file === resolve(root, entryPoint));
      if (module) bundle.entries[module.key] = basename(path);
    }
    return bundle;
  } catch (error) {
    throw explain(error, root);
  }
}
