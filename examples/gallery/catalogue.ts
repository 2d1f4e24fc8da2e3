import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { widgets, type Widget } from './reference.js';
import { SECTIONS, SUMMARIES, TITLES } from './sections.js';

export interface SourceFile {
  name: string;
  text: string;
}

export interface Demo {
  name: string;
  title: string;
  summary: string;
  /** From the web root. */
  path: string;
  /** The page, then the classes and parts that it names. */
  sources: SourceFile[];
  /** The widgets whose reference stands on this page. */
  widgets: Widget[];
}

export interface Section {
  title: string;
  demos: Demo[];
}

const root = fileURLToPath(new URL('.', import.meta.url));

function read(path: string): SourceFile {
  return { name: basename(path), text: readFileSync(join(root, path), 'utf8').trimEnd() };
}

function demoAt(path: string): Demo {
  const name = basename(path, '.zul');
  const page = read(path);
  const named = new Set(page.text.match(/[\w.-]+\.(ts|zul)\b/g));
  const parts = [...named]
    .map((file) => join(dirname(path), file))
    .filter((file) => file !== path && existsSync(join(root, file)));
  const title = TITLES[name] ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
  const summary = SUMMARIES[name] ?? widgets.find(({ tag }) => tag === name)?.description ?? '';
  return { name, title, summary, path: `/${path}`, sources: [page, ...parts.map(read)], widgets: [] };
}

function demosIn(folder: string): Demo[] {
  const files = existsSync(join(root, folder))
    ? readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    : [];
  return files
    .filter((file) => file.endsWith('.zul') && !basename(file).startsWith('_'))
    .sort()
    .map((file) => demoAt(`${folder}/${file.replaceAll('\\', '/')}`));
}

export const demos = [...demosIn('widgets'), ...demosIn('demos')];

const order = SECTIONS.flatMap(([, names]) => names);
const uses = (demo: Demo, tag: string): boolean => new RegExp(`<${tag}[\\s/>]`).test(demo.sources[0]!.text);

for (const widget of widgets) {
  // A part, such as <tab>, is described with the first widget whose demo has it, and best with one named like it.
  const users = demos
    .filter((demo) => uses(demo, widget.tag))
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  const home =
    demos.find(({ name }) => name === widget.tag) ??
    users.find(({ name }) => name.startsWith(widget.tag.slice(0, 3))) ??
    users[0];
  home?.widgets[home.name === widget.tag ? 'unshift' : 'push'](widget, ...(widget.vocabulary ?? []));
}

/** A demo that no section names stands in the last. */
export const sections: Section[] = [
  ...SECTIONS.map(([title, names]) => ({
    title,
    demos: names.flatMap((name) => demos.filter((demo) => demo.name === name)),
  })),
  { title: 'More', demos: demos.filter(({ name }) => !order.includes(name)) },
].filter((section) => section.demos.length > 0);
