import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

/** @type {Record<string, import('esbuild').Loader>} */
const LOADERS = { '.ts': 'ts', '.mts': 'ts', '.js': 'js', '.mjs': 'js', '.json': 'json' };

/** How generated code reaches the main thread's `ApplicationLoader`. */
const LOADER = "globalThis[Symbol.for('zelkova.modules')]";

/** The specifier by which a module imports itself. */
export const SELF = 'zelkova-self:';

/** @param {string} url */
export function canCompile(url) {
  return url.startsWith('file:') && extname(new URL(url).pathname) in LOADERS;
}

/**
 * An application file as an ES module that reports its exports once it has run.
 * @param {string} url
 * @returns {Promise<string>}
 */
export async function compile(url) {
  const file = fileURLToPath(url);
  /** @type {import('esbuild')} */
  const esbuild = require('esbuild');
  try {
    const { code } = await esbuild.transform((await readFile(file, 'utf8')).replace(/^\uFEFF/, ''), {
      loader: LOADERS[extname(file)],
      format: 'esm',
      target: `node${process.versions.node}`,
      supported: { decorators: false },
      keepNames: true,
      sourcefile: url.replace(/\?.*/, ''),
      sourcemap: 'inline',
      footer: `import * as $zelkovaSelf from '${SELF}'; ${LOADER}.record(import.meta.url, $zelkovaSelf);`,
    });
    return code;
  } catch (error) {
    const { text, location } = /** @type {import('esbuild').TransformFailure} */ (error).errors?.[0] ?? {};
    if (!location) throw error;
    // esbuild counts columns in bytes.
    const column = Buffer.from(location.lineText).toString('utf8', 0, location.column).length + 1;
    const failure = new SyntaxError(text);
    failure.stack = `SyntaxError: ${text}\n    at ${file}:${location.line}:${column}`;
    throw Object.assign(failure, { syntax: { url, line: location.line, column } });
  }
}

/**
 * A module that hands out the exports which the main thread provides under that specifier.
 * @param {string} specifier
 * @param {string[]} names
 */
export function reexport(specifier, names) {
  const exports = names.map((name, index) => {
    const quoted = JSON.stringify(name);
    return `const value${index} = provided[${quoted}]; export { value${index} as ${quoted} };`;
  });
  return [`const provided = ${LOADER}.provided.get(${JSON.stringify(specifier)});`, ...exports].join('\n');
}
