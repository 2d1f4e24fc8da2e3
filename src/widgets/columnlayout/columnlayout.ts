import { define } from '../../core/define.js';
import { XulElement } from '../base/xul-element.js';

export class Columnlayout extends define(XulElement, {
  tag: 'columnlayout',
  description: 'Columns side by side. Percentages share the width that the columns of fixed width leave.',
  children: ['columnchildren'],
}) {}

export class Columnchildren extends define(XulElement, {
  tag: 'columnchildren',
  description: 'A column of a columnlayout.',
  parents: ['columnlayout'],
}) {}
