import { define } from '../../core/define.js';
import { XulElement } from '../base/xul-element.js';
import { FooterCell } from '../mesh/cells.js';
import { Header, headerOf } from '../mesh/header.js';
import { Heads } from '../mesh/heads.js';
import { meshOf } from '../mesh/line.js';
import type { Grid } from './grid.js';

export class Columns extends define(Heads, {
  tag: 'columns',
  description: "The headers of a grid's columns.",
  children: ['column'],
  parents: ['grid'],
}) {
  getGrid(): Grid | null {
    return meshOf(this) as Grid | null;
  }
}

export class Column extends define(Header, {
  tag: 'column',
  description: "The header of a grid's column. It sets the column's width and alignment.",
  parents: ['columns'],
}) {
  getGrid(): Grid | null {
    return meshOf(this) as Grid | null;
  }
}

export class Foot extends define(XulElement, {
  tag: 'foot',
  view: 'meshfoot',
  description: 'The row at the bottom of a grid, which stays in view.',
  children: ['footer'],
  parents: ['grid'],
}) {
  getGrid(): Grid | null {
    return meshOf(this) as Grid | null;
  }
}

export class Footer extends define(FooterCell, {
  tag: 'footer',
  description: "A cell of a grid's foot.",
  parents: ['foot'],
}) {
  getGrid(): Grid | null {
    return meshOf(this) as Grid | null;
  }

  getColumn(): Column | null {
    return headerOf(this);
  }
}
