// Node runs these module hooks in a thread of their own; ../loader.ts is the other half.
// An application file is one that the loader asks for, or that such a file imports by path.
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { receiveMessageOnPort } from 'node:worker_threads';
import { canCompile, compile, reexport, SELF } from './compile.mjs';

const REQUEST = 'zelkova-import:';
const PROVIDED = 'zelkova-provided:';
const PATH = /^(\.\.?(\/|$)|\/|file:)/;

/** @type {import('node:worker_threads').MessagePort} */
let port;
/** The version in force for each application file, by its plain URL. @type {Map<string, number>} */
const versions = new Map();
let versionAtReload = 0;
/** The URL of the stand-in for each provided specifier. @type {Map<string, string>} */
const providedUrls = new Map();
/** The source of each stand-in, by its URL. @type {Map<string, string>} */
const providedSources = new Map();

/** @type {import('node:module').InitializeHook<{ port: typeof port }>} */
export function initialize(data) {
  port = data.port;
}

/** @type {import('node:module').ResolveHook} */
export async function resolve(written, context, nextResolve) {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) obey(next.message);
  if (written === SELF) return { url: String(context.parentURL), importAttributes: {}, shortCircuit: true };

  const requested = written.startsWith(REQUEST);
  const { specifier, parent } = requested
    ? JSON.parse(decodeURIComponent(written.slice(REQUEST.length)))
    : { specifier: written, parent: context.parentURL ?? '' };
  if (!requested && !versions.has(plain(parent))) {
    const resolved = await nextResolve(written, context);
    return versions.has(resolved.url) ? current(resolved.url) : resolved;
  }

  const standIn = providedUrls.get(specifier);
  if (standIn) return { url: standIn, shortCircuit: true };

  const isPath = PATH.test(specifier);
  const target = isPath ? findFile(new URL(specifier, parent)) : specifier;
  const missing = { specifier, importer: requested ? undefined : parent };
  if (!target) {
    const message = `There is no file ${fileURLToPath(new URL(specifier, parent))}. Check the path and its case.`;
    throw Object.assign(new Error(message), { code: 'ERR_MODULE_NOT_FOUND', missing });
  }
  let resolved;
  try {
    resolved = await nextResolve(target, { ...context, parentURL: parent });
  } catch (error) {
    throw error instanceof Error ? Object.assign(error, { missing }) : error;
  }

  const { url } = resolved;
  const isOwn =
    specifier === parent || ((isPath || specifier.startsWith('#')) && packageOf(url) === packageOf(parent));
  if (!isOwn || !canCompile(url)) return versions.has(url) ? current(url) : resolved;
  if (!versions.has(plain(url))) versions.set(plain(url), versionAtReload);
  const answer = current(plain(url));
  report({ type: 'resolved', importer: requested ? written : parent, url: answer.url });
  return answer;
}

/** @type {import('node:module').LoadHook} */
export async function load(url, context, nextLoad) {
  if (url.startsWith(PROVIDED))
    return { format: 'module', source: providedSources.get(url), shortCircuit: true };
  if (!versions.has(plain(url))) return nextLoad(url, context);
  report({ type: 'compiling', url });
  return { format: 'module', source: await compile(url), shortCircuit: true };
}

/** @param {import('../loader.js').Instruction} instruction */
function obey(instruction) {
  const { version } = instruction;
  if (instruction.type === 'provide') {
    const url = `${PROVIDED}${encodeURIComponent(instruction.specifier)}?${version}`;
    providedUrls.set(instruction.specifier, url);
    providedSources.set(url, reexport(instruction.specifier, instruction.names));
    return;
  }
  if (instruction.type === 'reload') versionAtReload = version;
  const keep = new Set(instruction.type === 'retry' ? instruction.keep : []);
  for (const url of versions.keys()) if (!keep.has(current(url).url)) versions.set(url, version);
}

/** @param {import('../loader.js').Report} message */
function report(message) {
  port.postMessage(message);
}

/** @param {string} url An application file's plain URL. */
function current(url) {
  const version = versions.get(url);
  return { url: version ? `${url}?zelkova=${version}` : url, format: 'module', importAttributes: {} };
}

/** @param {string} url */
function plain(url) {
  return url.replace(/\?zelkova=\d+$/, '');
}

/**
 * The installed package that holds a file, or nothing. An application may itself be installed as one.
 * @param {string} url
 */
function packageOf(url) {
  return /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(url)?.[0];
}

/**
 * The file that an import means, by TypeScript's rules: `./x.js` and `./x` both find `x.ts`.
 * @param {URL} url
 */
function findFile({ href, search, hash }) {
  const base = href.slice(0, href.length - search.length - hash.length).replace(/\/$/, '');
  const endings = ['.ts', '.js', '/index.ts', '/index.js'];
  const found = [base, base.replace(/\.(m?)js$/, '.$1ts'), ...endings.map((ending) => base + ending)].find(
    isFile,
  );
  return found && found + search + hash;
}

/** @param {string} url */
function isFile(url) {
  try {
    return statSync(new URL(url)).isFile();
  } catch {
    return false;
  }
}
