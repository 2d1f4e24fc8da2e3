import { define } from '../../core/define.js';
import { XulElement } from '../base/xul-element.js';
import { FooterCell } from '../mesh/cells.js';
import { Header, headerOf, MAXLENGTH } from '../mesh/header.js';
import { Heads } from '../mesh/heads.js';
import { meshOf } from '../mesh/line.js';
import type { Tree } from './tree.js';

export class Treecols extends define(Heads, {
  tag: 'treecols',
  description: "The headers of a tree's columns.",
  children: ['treecol'],
  parents: ['tree'],
}) {
  getTree(): Tree | null {
    return meshOf(this) as Tree | null;
  }
}

export class Treecol extends define(Header, {
  tag: 'treecol',
  description: "The header of a tree's column. It sets the column's width and alignment.",
  parents: ['treecols'],
  properties: { maxlength: MAXLENGTH },
}) {
  getTree(): Tree | null {
    return meshOf(this) as Tree | null;
  }
}

export class Treefoot extends define(XulElement, {
  tag: 'treefoot',
  view: 'meshfoot',
  description: 'The row at the bottom of a tree, which stays in view.',
  children: ['treefooter'],
  parents: ['tree'],
}) {
  getTree(): Tree | null {
    return meshOf(this) as Tree | null;
  }
}

export class Treefooter extends define(FooterCell, {
  tag: 'treefooter',
  description: "A cell of a tree's foot.",
  parents: ['treefoot'],
}) {
  getTree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  getTreecol(): Treecol | null {
    return headerOf(this);
  }
}
