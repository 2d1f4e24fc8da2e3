import { message, type Message } from '../../core/message.js';

export interface MessageButton {
  id: number;
  /** The event that a listener gets. */
  event: string;
  label: Message;
}

const button = (id: number, event: string, texts: Message['texts']): MessageButton => ({
  id,
  event,
  label: message(`messagebox.${event.slice(2).toLowerCase()}`, texts),
});

/** In the order in which they are shown. */
export const BUTTONS = {
  OK: button(0x0001, 'onOK', {
    en: 'OK',
    de: 'OK',
    fr: 'OK',
    es: 'Aceptar',
    pt: 'OK',
    it: 'OK',
    zh: '确定',
    ja: 'OK',
  }),
  YES: button(0x0010, 'onYes', {
    en: 'Yes',
    de: 'Ja',
    fr: 'Oui',
    es: 'Sí',
    pt: 'Sim',
    it: 'Sì',
    zh: '是',
    ja: 'はい',
  }),
  NO: button(0x0020, 'onNo', {
    en: 'No',
    de: 'Nein',
    fr: 'Non',
    es: 'No',
    pt: 'Não',
    it: 'No',
    zh: '否',
    ja: 'いいえ',
  }),
  RETRY: button(0x0200, 'onRetry', {
    en: 'Retry',
    de: 'Wiederholen',
    fr: 'Réessayer',
    es: 'Reintentar',
    pt: 'Repetir',
    it: 'Riprova',
    zh: '重试',
    ja: '再試行',
  }),
  IGNORE: button(0x0400, 'onIgnore', {
    en: 'Ignore',
    de: 'Ignorieren',
    fr: 'Ignorer',
    es: 'Omitir',
    pt: 'Ignorar',
    it: 'Ignora',
    zh: '忽略',
    ja: '無視',
  }),
  ABORT: button(0x0100, 'onAbort', {
    en: 'Abort',
    de: 'Beenden',
    fr: 'Abandonner',
    es: 'Anular',
    pt: 'Anular',
    it: 'Interrompi',
    zh: '中止',
    ja: '中止',
  }),
  CANCEL: button(0x0002, 'onCancel', {
    en: 'Cancel',
    de: 'Abbrechen',
    fr: 'Annuler',
    es: 'Cancelar',
    pt: 'Cancelar',
    it: 'Annulla',
    zh: '取消',
    ja: 'キャンセル',
  }),
};

/** For a box that is given no title. */
export const TITLES = {
  message: message('messagebox.title', {
    en: 'Message',
    de: 'Hinweis',
    fr: 'Message',
    es: 'Mensaje',
    pt: 'Mensagem',
    it: 'Messaggio',
    zh: '消息',
    ja: 'メッセージ',
  }),
  confirm: message('messagebox.confirm', {
    en: 'Confirm',
    de: 'Bestätigen',
    fr: 'Confirmer',
    es: 'Confirmar',
    pt: 'Confirmar',
    it: 'Conferma',
    zh: '确认',
    ja: '確認',
  }),
};

export const INTERRUPTED = message('messagebox.interrupted', {
  en: 'The question was interrupted before you answered. Please try again.',
  de: 'Die Rückfrage wurde vor Ihrer Antwort unterbrochen. Bitte versuchen Sie es erneut.',
  fr: 'La question a été interrompue avant votre réponse. Veuillez réessayer.',
  es: 'La pregunta se interrumpió antes de su respuesta. Inténtelo de nuevo.',
  pt: 'A pergunta foi interrompida antes da sua resposta. Tente novamente.',
  it: 'La domanda è stata interrotta prima della tua risposta. Riprova.',
  zh: '确认在您回答之前已中断，请重试。',
  ja: '回答の前に確認が中断されました。もう一度お試しください。',
});
