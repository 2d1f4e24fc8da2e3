import { message } from '../../core/message.js';

export const TEXTS = {
  loading: message('mesh.loading', { en: "Loading…", de: "Wird geladen…", fr: "Chargement…", es: "Cargando…", pt: "Carregando…", it: "Caricamento…", zh: "正在加载…", ja: "読み込み中…" }),
  failed: message('mesh.failed', { en: "The rows could not be loaded.", de: "Die Zeilen konnten nicht geladen werden.", fr: "Impossible de charger les lignes.", es: "No se pudieron cargar las filas.", pt: "Não foi possível carregar as linhas.", it: "Impossibile caricare le righe.", zh: "无法加载数据。", ja: "行を読み込めませんでした。" }),
  retry: message('mesh.retry', { en: "Try again", de: "Erneut versuchen", fr: "Réessayer", es: "Reintentar", pt: "Tentar novamente", it: "Riprova", zh: "重试", ja: "再試行" }),
  select: message('mesh.select', { en: "Select", de: "Auswählen", fr: "Sélectionner", es: "Seleccionar", pt: "Selecionar", it: "Seleziona", zh: "选择", ja: "選択" }),
  selectAll: message('mesh.selectAll', { en: "Select all", de: "Alle auswählen", fr: "Tout sélectionner", es: "Seleccionar todo", pt: "Selecionar tudo", it: "Seleziona tutto", zh: "全选", ja: "すべて選択" }),
  expand: message('mesh.expand', { en: "Expand", de: "Aufklappen", fr: "Développer", es: "Expandir", pt: "Expandir", it: "Espandi", zh: "展开", ja: "展開" }),
  collapse: message('mesh.collapse', { en: "Collapse", de: "Zuklappen", fr: "Réduire", es: "Contraer", pt: "Recolher", it: "Comprimi", zh: "收起", ja: "折りたたむ" }),
  menu: message('mesh.menu', { en: "Column menu", de: "Spaltenmenü", fr: "Menu de la colonne", es: "Menú de columna", pt: "Menu da coluna", it: "Menu della colonna", zh: "列菜单", ja: "列メニュー" }),
  ascending: message('mesh.ascending', { en: "Sort ascending", de: "Aufsteigend sortieren", fr: "Tri croissant", es: "Orden ascendente", pt: "Ordem crescente", it: "Ordine crescente", zh: "升序排列", ja: "昇順で並べ替え" }),
  descending: message('mesh.descending', { en: "Sort descending", de: "Absteigend sortieren", fr: "Tri décroissant", es: "Orden descendente", pt: "Ordem decrescente", it: "Ordine decrescente", zh: "降序排列", ja: "降順で並べ替え" }),
  group: message('mesh.group', { en: "Group", de: "Gruppieren", fr: "Grouper", es: "Agrupar", pt: "Agrupar", it: "Raggruppa", zh: "分组", ja: "グループ化" }),
  ungroup: message('mesh.ungroup', { en: "Ungroup", de: "Gruppierung aufheben", fr: "Dissocier", es: "Desagrupar", pt: "Desagrupar", it: "Separa", zh: "取消分组", ja: "グループ解除" }),
};
