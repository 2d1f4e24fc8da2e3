import { message } from '../../core/message.js';

const up = message('spinner.up', {
  en: 'Increase',
  de: 'Erhöhen',
  fr: 'Augmenter',
  es: 'Aumentar',
  pt: 'Aumentar',
  it: 'Aumenta',
  zh: '增加',
  ja: '増やす',
});

const down = message('spinner.down', {
  en: 'Decrease',
  de: 'Verringern',
  fr: 'Diminuer',
  es: 'Disminuir',
  pt: 'Diminuir',
  it: 'Diminuisci',
  zh: '减少',
  ja: '減らす',
});

export const STEP_TEXTS = { up, down };
