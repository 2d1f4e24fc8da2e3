import { message } from '../../core/message.js';

export const SHOW_CHOICES = message('choice.show', {
  en: 'Show the choices',
  de: 'Auswahl anzeigen',
  fr: 'Afficher les choix',
  es: 'Mostrar las opciones',
  pt: 'Mostrar as opções',
  it: 'Mostra le opzioni',
  zh: '显示选项',
  ja: '選択肢を表示',
});

export const CHOICES = message('choice.list', {
  en: 'Choices',
  de: 'Auswahl',
  fr: 'Choix',
  es: 'Opciones',
  pt: 'Opções',
  it: 'Opzioni',
  zh: '选项',
  ja: '選択肢',
});

export const NO_RESULTS = message('choice.noResults', {
  en: 'Nothing matches',
  de: 'Keine Treffer',
  fr: 'Aucun résultat',
  es: 'Sin resultados',
  pt: 'Nenhum resultado',
  it: 'Nessun risultato',
  zh: '没有匹配项',
  ja: '一致する項目がありません',
});

export const CREATE = message('choice.create', {
  en: 'Add “{0}”',
  de: '„{0}“ hinzufügen',
  fr: 'Ajouter « {0} »',
  es: 'Añadir «{0}»',
  pt: 'Adicionar “{0}”',
  it: 'Aggiungi «{0}»',
  zh: '添加“{0}”',
  ja: '「{0}」を追加',
});

export const REMOVE = message('choice.remove', {
  en: 'Remove {0}',
  de: '{0} entfernen',
  fr: 'Retirer {0}',
  es: 'Quitar {0}',
  pt: 'Remover {0}',
  it: 'Rimuovi {0}',
  zh: '移除 {0}',
  ja: '{0} を削除',
});
