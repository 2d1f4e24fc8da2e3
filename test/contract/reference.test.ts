import { expect, test } from 'vitest';
import { XulElement } from '../../src/api.js';
import { MESSAGES } from '../../src/core/message.js';
import type { ComponentTable } from '../../src/core/table.js';
import '../../src/server/texts.js';
import { widgets } from './widgets.js';

const cell = (text: string) => text.replaceAll('|', '\\|').replaceAll('\n', ' ');
const code = (text: string) => (text ? `\`${text}\`` : '');

function rows(heads: string[], lines: string[][]) {
  const all = [heads, heads.map(() => '---'), ...lines];
  return lines.length > 0 ? `${all.map((line) => `| ${line.map(cell).join(' | ')} |`).join('\n')}\n\n` : '';
}

/** What a table has beyond the one that the reader is referred to. */
function membersOf(table: ComponentTable, known: ComponentTable | null) {
  const isNew = (name: string, description: string) =>
    known?.properties.get(name)?.description !== description;
  const properties = [...table.properties.values()]
    .filter(({ name, description, internal }) => !internal && isNew(name, description))
    .map((row) => [
      code(row.name),
      code(row.type),
      row.readonly ? 'read-only' : code(String(row.default ?? '')),
      row.obsolete ? `Obsolete. ${row.obsolete}` : row.description,
    ]);
  const events = [...table.events]
    .filter(([name, row]) => known?.events.get(name) !== row)
    .map(([name, row]) => [code(name), row.description]);
  return rows(['Property', 'Type', 'Default', 'Meaning'], properties) + rows(['Event', 'Meaning'], events);
}

function sectionOf({ tag, table }: (typeof widgets)[number]) {
  let base = table.base;
  while (base && !widgets.some((widget) => widget.table === base)) base = base.base;
  const notes = [
    table.spec.description,
    base && `It has all of [${base.tag}](#${base.tag}).`,
    table.molds.length > 1 && `Molds: ${table.molds.map(code).join(', ')}.`,
  ];
  return `## ${tag}\n\n${notes.filter(Boolean).join(' ')}\n\n${membersOf(table, base ?? XulElement.table)}`;
}

test('the reference is what the tables say (npx vitest run -u writes it anew)', async () => {
  const texts = [...MESSAGES.values()].map(({ key, texts: { en } }) => [code(`zelkova.${key}`), en]).sort();
  const reference = [
    '# Reference\n\nWritten from the tables that the widgets run on. The gallery shows each widget live.\n\n',
    `## What nearly every widget has\n\n${membersOf(XulElement.table, null)}`,
    ...widgets.toSorted((a, b) => a.tag.localeCompare(b.tag)).map(sectionOf),
    `## Built-in texts\n\n${rows(['Label', 'In English'], texts)}`,
  ];
  await expect(`${reference.join('').trimEnd()}\n`).toMatchFileSnapshot('../../docs/reference.md');
});

test.each(widgets)('<$tag> describes itself', ({ table }) => {
  expect(table.spec.description).toMatch(/\w.*\.$/);
});
