import { define } from '../../core/define.js';
import { XulElement } from '../base/xul-element.js';
import { FooterCell } from '../mesh/cells.js';
import { Header, headerOf, MAXLENGTH } from '../mesh/header.js';
import { Heads } from '../mesh/heads.js';
import { meshOf } from '../mesh/line.js';
import type { Listbox } from './listbox.js';

export class Listhead extends define(Heads, {
  tag: 'listhead',
  description: "The headers of a listbox's columns.",
  children: ['listheader'],
  parents: ['listbox'],
}) {
  getListbox(): Listbox | null {
    return meshOf(this) as Listbox | null;
  }
}

export class Listheader extends define(Header, {
  tag: 'listheader',
  description: "The header of a listbox's column. It sets the column's width and alignment.",
  parents: ['listhead'],
  properties: { maxlength: MAXLENGTH },
}) {
  getListbox(): Listbox | null {
    return meshOf(this) as Listbox | null;
  }
}

export class Listfoot extends define(XulElement, {
  tag: 'listfoot',
  view: 'meshfoot',
  description: 'The row at the bottom of a listbox, which stays in view.',
  children: ['listfooter'],
  parents: ['listbox'],
}) {
  getListbox(): Listbox | null {
    return meshOf(this) as Listbox | null;
  }
}

export class Listfooter extends define(FooterCell, {
  tag: 'listfooter',
  description: "A cell of a listbox's foot.",
  parents: ['listfoot'],
}) {
  getListbox(): Listbox | null {
    return meshOf(this) as Listbox | null;
  }

  getListheader(): Listheader | null {
    return headerOf(this);
  }
}
