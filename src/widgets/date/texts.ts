import { message } from '../../core/message.js';

const previous = message('calendar.previous', {
  en: 'Previous',
  de: 'Zurück',
  fr: 'Précédent',
  es: 'Anterior',
  pt: 'Anterior',
  it: 'Precedente',
  zh: '上一页',
  ja: '前へ',
});

const next = message('calendar.next', {
  en: 'Next',
  de: 'Weiter',
  fr: 'Suivant',
  es: 'Siguiente',
  pt: 'Próximo',
  it: 'Successivo',
  zh: '下一页',
  ja: '次へ',
});

const today = message('calendar.today', {
  en: 'Today',
  de: 'Heute',
  fr: 'Aujourd’hui',
  es: 'Hoy',
  pt: 'Hoje',
  it: 'Oggi',
  zh: '今天',
  ja: '今日',
});

const week = message('calendar.week', {
  en: 'Week',
  de: 'Woche',
  fr: 'Semaine',
  es: 'Semana',
  pt: 'Semana',
  it: 'Settimana',
  zh: '周',
  ja: '週',
});

const choose = message('datebox.choose', {
  en: 'Choose a date',
  de: 'Datum wählen',
  fr: 'Choisir une date',
  es: 'Elegir una fecha',
  pt: 'Escolher uma data',
  it: 'Scegli una data',
  zh: '选择日期',
  ja: '日付を選択',
});

const time = message('datebox.time', {
  en: 'Time',
  de: 'Uhrzeit',
  fr: 'Heure',
  es: 'Hora',
  pt: 'Hora',
  it: 'Ora',
  zh: '时间',
  ja: '時刻',
});

const zone = message('datebox.zone', {
  en: 'Time zone',
  de: 'Zeitzone',
  fr: 'Fuseau horaire',
  es: 'Zona horaria',
  pt: 'Fuso horário',
  it: 'Fuso orario',
  zh: '时区',
  ja: 'タイムゾーン',
});

const done = message('datebox.done', {
  en: 'Done',
  de: 'Fertig',
  fr: 'Terminé',
  es: 'Listo',
  pt: 'Concluído',
  it: 'Fatto',
  zh: '完成',
  ja: '完了',
});

export const CALENDAR_TEXTS = { previous, next, today, week };
export const DATEBOX_TEXTS = { ...CALENDAR_TEXTS, choose, time, zone, done };
