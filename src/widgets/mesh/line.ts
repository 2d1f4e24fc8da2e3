import { climb } from '../../core/climb.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import type { ItemVariables } from '../../models/item-variables.js';
import { VALUE } from '../base/value.js';
import { XulElement } from '../base/xul-element.js';
import type { Mesh } from './mesh.js';

export const ALIGNMENT = {
  align: prop.optionalText('How the content is aligned: `left`, `center` or `right`.', {
    samples: ['right'],
  }),
  valign: prop.optionalText('How the content is aligned: `top`, `middle` or `bottom`.', { samples: ['top'] }),
};

const isMesh = (component: Component): component is Mesh =>
  (component as { _countLines?: unknown })._countLines !== undefined;

/** The grid, listbox or tree that a part belongs to. */
export function meshOf(part: Component): Mesh | null {
  const top = part.parent && climb(part.parent, isMesh);
  return top && isMesh(top) ? top : null;
}

/** What a grid, a listbox or a tree has one of for each element: a row or an item. */
export class Line extends define(XulElement, {
  view: 'line',
  properties: {
    value: VALUE,
    offstage: prop.flag('It is rendered for code or for its descendants, and lies outside the part shown.', {
      internal: true,
    }),
  },
}) {
  /** @internal Its element and index, where a model made it. */ declare _entry?: ItemVariables;

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'visible' || name === 'open') meshOf(this)?._linesChanged();
  }

  isLoaded(): boolean {
    return true;
  }
}
