import type { ComponentTable } from '../../core/table.js';

/** Attributes that ZK had up to version 8 and has since dropped, each with its elements. Older pages still have them. */
const RETIRED = new Map(
  Object.entries({
    align: ['audio', 'grid'],
    border: ['audio', 'chart', 'image', 'imagemap'],
    checkable: ['listitem', 'treeitem'],
    compact: ['calendar', 'datebox'],
    hspace: ['chart', 'image', 'imagemap'],
    hyphen: ['label'],
    legend: ['groupbox'],
    maxsize: ['fileupload'],
    native: ['fileupload'],
    number: ['fileupload'],
    preloadSize: ['grid', 'listbox'],
    vspace: ['chart', 'image', 'imagemap'],
  }),
);

export function isRetired(table: ComponentTable, name: string): boolean {
  return RETIRED.get(name)?.some((tag) => table.is(tag)) ?? false;
}
