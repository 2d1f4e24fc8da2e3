import { message } from '../../core/message.js';

// The names of the buttons and handles that containers share.

export const CLOSE = message('window.close', {
  en: 'Close',
  de: 'Schließen',
  fr: 'Fermer',
  es: 'Cerrar',
  pt: 'Fechar',
  it: 'Chiudi',
  zh: '关闭',
  ja: '閉じる',
});

export const MAXIMIZE = message('window.maximize', {
  en: 'Maximize',
  de: 'Maximieren',
  fr: 'Agrandir',
  es: 'Maximizar',
  pt: 'Maximizar',
  it: 'Ingrandisci',
  zh: '最大化',
  ja: '最大化',
});

export const RESTORE = message('window.restore', {
  en: 'Restore',
  de: 'Wiederherstellen',
  fr: 'Restaurer',
  es: 'Restaurar',
  pt: 'Restaurar',
  it: 'Ripristina',
  zh: '还原',
  ja: '元に戻す',
});

export const MINIMIZE = message('window.minimize', {
  en: 'Minimize',
  de: 'Minimieren',
  fr: 'Réduire',
  es: 'Minimizar',
  pt: 'Minimizar',
  it: 'Riduci a icona',
  zh: '最小化',
  ja: '最小化',
});

export const COLLAPSE = message('window.collapse', {
  en: 'Collapse',
  de: 'Einklappen',
  fr: 'Replier',
  es: 'Contraer',
  pt: 'Recolher',
  it: 'Comprimi',
  zh: '折叠',
  ja: '折りたたむ',
});

export const EXPAND = message('window.expand', {
  en: 'Expand',
  de: 'Ausklappen',
  fr: 'Déplier',
  es: 'Expandir',
  pt: 'Expandir',
  it: 'Espandi',
  zh: '展开',
  ja: '展開',
});

export const MOVE = message('window.move', {
  en: 'Move with the arrow keys',
  de: 'Mit den Pfeiltasten verschieben',
  fr: 'Déplacer avec les touches fléchées',
  es: 'Mover con las teclas de flecha',
  pt: 'Mover com as teclas de seta',
  it: 'Sposta con i tasti freccia',
  zh: '使用方向键移动',
  ja: '矢印キーで移動',
});

export const RESIZE = message('window.resize', {
  en: 'Resize with the arrow keys',
  de: 'Größe mit den Pfeiltasten ändern',
  fr: 'Redimensionner avec les touches fléchées',
  es: 'Cambiar el tamaño con las teclas de flecha',
  pt: 'Redimensionar com as teclas de seta',
  it: 'Ridimensiona con i tasti freccia',
  zh: '使用方向键调整大小',
  ja: '矢印キーでサイズ変更',
});
