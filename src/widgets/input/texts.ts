import { message } from '../../core/message.js';

// Why input is refused.

export const TOO_LONG = message('input.tooLong', {
  en: 'Enter at most {0} characters.',
  de: 'Geben Sie höchstens {0} Zeichen ein.',
  fr: 'Saisissez au plus {0} caractères.',
  es: 'Escriba como máximo {0} caracteres.',
  pt: 'Digite no máximo {0} caracteres.',
  it: 'Inserisci al massimo {0} caratteri.',
  zh: '最多可输入 {0} 个字符。',
  ja: '{0} 文字以内で入力してください。',
});

export const EMPTY = message('input.empty', {
  en: 'Fill in this field.',
  de: 'Füllen Sie dieses Feld aus.',
  fr: 'Remplissez ce champ.',
  es: 'Rellene este campo.',
  pt: 'Preencha este campo.',
  it: 'Compila questo campo.',
  zh: '请填写此项。',
  ja: 'この項目を入力してください。',
});

export const MISMATCH = message('input.mismatch', {
  en: 'This is not in the expected form.',
  de: 'Die Eingabe hat nicht die erwartete Form.',
  fr: 'La saisie n’a pas la forme attendue.',
  es: 'El valor no tiene el formato esperado.',
  pt: 'O valor não está no formato esperado.',
  it: 'Il valore non ha il formato previsto.',
  zh: '格式不正确。',
  ja: '形式が正しくありません。',
});

export const NOT_LISTED = message('input.notListed', {
  en: 'Choose one of the items in the list.',
  de: 'Wählen Sie einen Eintrag aus der Liste.',
  fr: 'Choisissez un élément de la liste.',
  es: 'Elija un elemento de la lista.',
  pt: 'Escolha um item da lista.',
  it: 'Scegli una voce dell’elenco.',
  zh: '请从列表中选择一项。',
  ja: '一覧から選択してください。',
});

export const NOT_AN_INTEGER = message('input.notInteger', {
  en: 'Enter a whole number.',
  de: 'Geben Sie eine ganze Zahl ein.',
  fr: 'Saisissez un nombre entier.',
  es: 'Escriba un número entero.',
  pt: 'Digite um número inteiro.',
  it: 'Inserisci un numero intero.',
  zh: '请输入整数。',
  ja: '整数を入力してください。',
});

export const NOT_A_NUMBER = message('input.notNumber', {
  en: 'Enter a number, such as {0}.',
  de: 'Geben Sie eine Zahl ein, etwa {0}.',
  fr: 'Saisissez un nombre, par exemple {0}.',
  es: 'Escriba un número, por ejemplo {0}.',
  pt: 'Digite um número, por exemplo {0}.',
  it: 'Inserisci un numero, ad esempio {0}.',
  zh: '请输入数字，例如 {0}。',
  ja: '{0} のような数値を入力してください。',
});

export const TOO_PRECISE = message('input.tooPrecise', {
  en: 'Enter at most {0} decimal places.',
  de: 'Geben Sie höchstens {0} Nachkommastellen ein.',
  fr: 'Saisissez au plus {0} décimales.',
  es: 'Escriba como máximo {0} decimales.',
  pt: 'Digite no máximo {0} casas decimais.',
  it: 'Inserisci al massimo {0} decimali.',
  zh: '最多可输入 {0} 位小数。',
  ja: '小数点以下は {0} 桁以内で入力してください。',
});

export const ZERO = message('input.zero', {
  en: 'Enter a number other than 0.',
  de: 'Geben Sie eine Zahl ungleich 0 ein.',
  fr: 'Saisissez un nombre différent de 0.',
  es: 'Escriba un número distinto de 0.',
  pt: 'Digite um número diferente de 0.',
  it: 'Inserisci un numero diverso da 0.',
  zh: '请输入不为 0 的数字。',
  ja: '0 以外の数値を入力してください。',
});

export const NOT_POSITIVE = message('input.notPositive', {
  en: 'Enter a number above 0.',
  de: 'Geben Sie eine Zahl über 0 ein.',
  fr: 'Saisissez un nombre supérieur à 0.',
  es: 'Escriba un número mayor que 0.',
  pt: 'Digite um número maior que 0.',
  it: 'Inserisci un numero maggiore di 0.',
  zh: '请输入大于 0 的数字。',
  ja: '0 より大きい数値を入力してください。',
});

export const NOT_NEGATIVE = message('input.notNegative', {
  en: 'Enter a number below 0.',
  de: 'Geben Sie eine Zahl unter 0 ein.',
  fr: 'Saisissez un nombre inférieur à 0.',
  es: 'Escriba un número menor que 0.',
  pt: 'Digite um número menor que 0.',
  it: 'Inserisci un numero minore di 0.',
  zh: '请输入小于 0 的数字。',
  ja: '0 より小さい数値を入力してください。',
});

export const TOO_SMALL = message('input.tooSmall', {
  en: 'Enter {0} or more.',
  de: 'Geben Sie mindestens {0} ein.',
  fr: 'Saisissez {0} ou plus.',
  es: 'Escriba {0} o más.',
  pt: 'Digite {0} ou mais.',
  it: 'Inserisci {0} o più.',
  zh: '请输入不小于 {0} 的值。',
  ja: '{0} 以上の値を入力してください。',
});

export const TOO_LARGE = message('input.tooLarge', {
  en: 'Enter {0} or less.',
  de: 'Geben Sie höchstens {0} ein.',
  fr: 'Saisissez {0} ou moins.',
  es: 'Escriba {0} o menos.',
  pt: 'Digite {0} ou menos.',
  it: 'Inserisci {0} o meno.',
  zh: '请输入不大于 {0} 的值。',
  ja: '{0} 以下の値を入力してください。',
});

export const OUT_OF_RANGE = message('input.outOfRange', {
  en: 'Enter a value from {0} to {1}.',
  de: 'Geben Sie einen Wert von {0} bis {1} ein.',
  fr: 'Saisissez une valeur entre {0} et {1}.',
  es: 'Escriba un valor entre {0} y {1}.',
  pt: 'Digite um valor entre {0} e {1}.',
  it: 'Inserisci un valore tra {0} e {1}.',
  zh: '请输入 {0} 至 {1} 之间的值。',
  ja: '{0} から {1} までの値を入力してください。',
});

export const NOT_A_DATE = message('input.notDate', {
  en: 'Enter a date, such as {0}.',
  de: 'Geben Sie ein Datum ein, etwa {0}.',
  fr: 'Saisissez une date, par exemple {0}.',
  es: 'Escriba una fecha, por ejemplo {0}.',
  pt: 'Digite uma data, por exemplo {0}.',
  it: 'Inserisci una data, ad esempio {0}.',
  zh: '请输入日期，例如 {0}。',
  ja: '{0} のような日付を入力してください。',
});

export const NOT_A_TIME = message('input.notTime', {
  en: 'Enter a time, such as {0}.',
  de: 'Geben Sie eine Uhrzeit ein, etwa {0}.',
  fr: 'Saisissez une heure, par exemple {0}.',
  es: 'Escriba una hora, por ejemplo {0}.',
  pt: 'Digite uma hora, por exemplo {0}.',
  it: 'Inserisci un orario, ad esempio {0}.',
  zh: '请输入时间，例如 {0}。',
  ja: '{0} のような時刻を入力してください。',
});

export const TOO_EARLY = message('input.tooEarly', {
  en: 'Choose {0} or later.',
  de: 'Wählen Sie {0} oder später.',
  fr: 'Choisissez {0} ou plus tard.',
  es: 'Elija {0} o posterior.',
  pt: 'Escolha {0} ou depois.',
  it: 'Scegli {0} o dopo.',
  zh: '请选择 {0} 或之后。',
  ja: '{0} 以降を選択してください。',
});

export const TOO_LATE = message('input.tooLate', {
  en: 'Choose {0} or earlier.',
  de: 'Wählen Sie {0} oder früher.',
  fr: 'Choisissez {0} ou plus tôt.',
  es: 'Elija {0} o anterior.',
  pt: 'Escolha {0} ou antes.',
  it: 'Scegli {0} o prima.',
  zh: '请选择 {0} 或之前。',
  ja: '{0} 以前を選択してください。',
});

export const PAST = message('input.past', {
  en: 'The date cannot be in the past.',
  de: 'Das Datum darf nicht in der Vergangenheit liegen.',
  fr: 'La date ne peut pas être passée.',
  es: 'La fecha no puede ser pasada.',
  pt: 'A data não pode estar no passado.',
  it: 'La data non può essere nel passato.',
  zh: '日期不能早于今天。',
  ja: '過去の日付は指定できません。',
});

export const FUTURE = message('input.future', {
  en: 'The date cannot be in the future.',
  de: 'Das Datum darf nicht in der Zukunft liegen.',
  fr: 'La date ne peut pas être future.',
  es: 'La fecha no puede ser futura.',
  pt: 'A data não pode estar no futuro.',
  it: 'La data non può essere nel futuro.',
  zh: '日期不能晚于今天。',
  ja: '未来の日付は指定できません。',
});

export const TODAY = message('input.today', {
  en: 'The date cannot be today.',
  de: 'Das Datum darf nicht heute sein.',
  fr: 'La date ne peut pas être aujourd’hui.',
  es: 'La fecha no puede ser hoy.',
  pt: 'A data não pode ser hoje.',
  it: 'La data non può essere oggi.',
  zh: '日期不能是今天。',
  ja: '今日の日付は指定できません。',
});
