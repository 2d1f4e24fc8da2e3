import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as api from '../../src/api.js';
import { ownTagOf } from '../../src/core/define.js';
import type { ComponentTable, PropertyEntry } from '../../src/core/table.js';

// Finds every widget, its demo, and values to try for its properties.

export const WIDGETS_ROOT = join(import.meta.dirname, '../../src/widgets');

/** Paths from the widgets' folder. A name that starts with `_` is a part of a demo. */
export const demos = (readdirSync(WIDGETS_ROOT, { recursive: true }) as string[])
  .filter((path) => path.endsWith('.zul') && !basename(path).startsWith('_'))
  .sort();

export const GALLERY_DEMOS = join(import.meta.dirname, '../../examples/gallery/demos');
const GRAPHICS_DEMOS: Record<string, string> = {
  stage: 'shapes.zul',
  charts: 'charts.zul',
  chart: 'charts.zul',
};

function demoOf(tag: string) {
  const uses = (path: string) =>
    new RegExp(`<${tag}[\\s/>]`).test(readFileSync(join(WIDGETS_ROOT, path), 'utf8'));
  return demos.find((path) => basename(path) === `${tag}.zul`) ?? demos.find(uses);
}

export const widgets = Object.values(api).flatMap((type) => {
  const tag = ownTagOf(type);
  if (!tag) return [];
  const [root, demo] = GRAPHICS_DEMOS[tag]
    ? [GALLERY_DEMOS, GRAPHICS_DEMOS[tag]]
    : [WIDGETS_ROOT, demoOf(tag)];
  return [{ tag, table: (type as api.ComponentClass).table, root, demo }];
});

export const MARKUP = '"><b data-injected onclick="x()">bold</b> & \'more\'';
const PICTURE = '/image/tree.svg';

export function samplesOf(entry: PropertyEntry, table: ComponentTable): readonly unknown[] {
  if (entry.readonly || entry.internal || entry.mirror || entry.obsolete || entry.name === 'stubonly')
    return [];
  if (entry.name === 'mold') return table.molds.filter((mold) => mold !== entry.default);
  if (entry.samples) return entry.samples;
  const byKind = {
    text: [MARKUP],
    url: [PICTURE],
    flag: [true, false],
    integer: [Number(entry.default ?? 0) + 2],
    number: [Number(entry.default ?? 0) + 1.5],
    choice: entry.choices!,
    object: [],
  };
  return byKind[entry.kind];
}

/** The properties that all widgets inherit, which one step tries together. */
export const isCommon = (entry: PropertyEntry) =>
  entry.name !== 'mold' && api.XulElement.table.properties.get(entry.name)?.description === entry.description;
