import { define } from '../../core/define.js';
import { message } from '../../core/message.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

const PROGRESS = message('progressmeter.name', {
  en: 'Progress',
  de: 'Fortschritt',
  fr: 'Progression',
  es: 'Progreso',
  pt: 'Progresso',
  it: 'Avanzamento',
  zh: '进度',
  ja: '進行状況',
});

export class Progressmeter extends define(XulElement, {
  tag: 'progressmeter',
  description: 'A bar that shows how far some work has come.',
  argument: 'value',
  children: [],
  defaults: { width: '100px' },
  texts: { name: PROGRESS },
  properties: {
    value: prop.integer('The percentage done.', { min: 0, max: 100 }),
    indeterminate: prop.flag('Whether it shows only that work goes on.'),
  },
}) {}
