import { message } from '../../core/message.js';

export const TEXTS = {
  pages: message('paging.pages', { en: "Pages", de: "Seiten", fr: "Pages", es: "Páginas", pt: "Páginas", it: "Pagine", zh: "分页", ja: "ページ送り" }),
  first: message('paging.first', { en: "First page", de: "Erste Seite", fr: "Première page", es: "Primera página", pt: "Primeira página", it: "Prima pagina", zh: "第一页", ja: "最初のページ" }),
  previous: message('paging.previous', { en: "Previous page", de: "Vorherige Seite", fr: "Page précédente", es: "Página anterior", pt: "Página anterior", it: "Pagina precedente", zh: "上一页", ja: "前のページ" }),
  next: message('paging.next', { en: "Next page", de: "Nächste Seite", fr: "Page suivante", es: "Página siguiente", pt: "Próxima página", it: "Pagina successiva", zh: "下一页", ja: "次のページ" }),
  last: message('paging.last', { en: "Last page", de: "Letzte Seite", fr: "Dernière page", es: "Última página", pt: "Última página", it: "Ultima pagina", zh: "最后一页", ja: "最後のページ" }),
  page: message('paging.page', { en: "Page", de: "Seite", fr: "Page", es: "Página", pt: "Página", it: "Pagina", zh: "页码", ja: "ページ" }),
  range: message('paging.range', { en: "{0}–{1} of {2}", de: "{0}–{1} von {2}", fr: "{0}–{1} sur {2}", es: "{0}–{1} de {2}", pt: "{0}–{1} de {2}", it: "{0}–{1} di {2}", zh: "第 {0}–{1} 条，共 {2} 条", ja: "{2} 件中 {0}–{1} 件" }),
};
