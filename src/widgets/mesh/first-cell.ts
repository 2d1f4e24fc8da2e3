import { prop } from '../../core/property.js';
import type { LabelImageElement } from '../base/xul-element.js';

// An item, and a tree's row, has the label and the picture of its first cell.

const OF_FIRST_CELL = { derived: true, mirror: true, wire: false } as const;

export const FIRST_CELL = {
  label: prop.optionalText('The label of its first cell, which is made if there is none.', OF_FIRST_CELL),
  image: prop.url('The picture of its first cell.', { ...OF_FIRST_CELL, media: true, aliases: ['src'] }),
};

type CellHolder = { _firstCell(isMade: boolean): LabelImageElement | null };

/** Gives a class with the rows `FIRST_CELL` their accessors. */
export function addFirstCellAccessors(type: { prototype: CellHolder }): void {
  for (const name of ['label', 'image'] as const) {
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get(this: CellHolder) {
        return this._firstCell(false)?.[name] ?? null;
      },
      set(this: CellHolder, value: string | null) {
        this._firstCell(true)![name] = value ?? '';
      },
    });
  }
}
