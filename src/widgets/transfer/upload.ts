import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { listOf, type List } from '../../core/list.js';
import { message } from '../../core/message.js';
import { expected, prop, toText, type Property } from '../../core/property.js';
import { shape, type Shape } from '../../core/shape.js';
import { CE_IMPORTANT, CE_NON_DEFERRABLE } from '../../protocol/messages.js';
import { RefusedEventException } from '../../core/errors.js';
import type { AMedia } from './media.js';
import { Transfers } from './transfers.js';

export type UploadRules = {
  maxBytes: number;
  multiple: boolean;
  /** Types such as `image/*` and extensions such as `.pdf`; none for any file. */
  accept: string[];
};

/** A component that the user can upload files to. */
export interface UploadTarget extends Component {
  /** Null while it takes none. */
  uploadRules(): UploadRules | null;
}

export interface UploadEvent extends Getters<UploadEvent, 'media' | 'medias'> {}

export class UploadEvent extends Event {
  readonly medias: List<AMedia>;

  constructor(name: string, target: Component | null, medias: Iterable<AMedia>) {
    super(name, target);
    this.medias = listOf(medias);
  }

  /** The first file. */
  get media(): AMedia {
    return this.medias.get(0);
  }
}
addGetters(UploadEvent, ['media', 'medias']);

/** Turns tokens into the files that arrived under them, each once. */
const uploadedFiles: Shape<{ media: AMedia; component: Component }[]> = (value, desktop) => {
  const { uploads } = Transfers.of(desktop);
  const tokens = shape.list(shape.text)(value, desktop);
  if (tokens.length === 0) throw expected('at least one file', value);
  return tokens.map((token) => {
    const upload = uploads.get(token);
    if (!upload) throw expected('a file that has arrived', token);
    uploads.delete(token);
    return upload;
  });
};

class ArrivalEvent extends UploadEvent {
  constructor(name: string, target: Component, { files }: { files: ReturnType<typeof uploadedFiles> }) {
    const allowed = (target as UploadTarget).uploadRules()?.multiple === false ? 1 : Infinity;
    if (files.length > allowed || files.some(({ component }) => component !== target)) {
      throw new RefusedEventException(
        `These files were not uploaded to ${target.toString()}, or are more than it takes.`,
      );
    }
    super(
      name,
      target,
      files.map(({ media }) => media),
    );
  }
}

// Nothing blocks it: the state was checked when the bytes came, and what has changed since must not lose them.
export const UPLOAD_EVENTS = {
  onUpload: clientEvent<UploadEvent>('Files have arrived.', {
    flags: CE_IMPORTANT | CE_NON_DEFERRABLE,
    data: { files: uploadedFiles },
    blockedBy: [],
    type: ArrivalEvent,
  }),
};

/** `maxsize` is in kilobytes, as in ZK. Nothing goes past the application's limit. */
export function rulesOf(
  component: Component,
  maxsize: number,
  multiple: boolean,
  accept: string,
): UploadRules {
  const limit = component.desktop?.webApp.limits.uploadBytes ?? Infinity;
  const types = accept.toLowerCase().match(/[^\s|,]+/g) ?? [];
  return { maxBytes: maxsize > 0 ? Math.min(maxsize * 1024, limit) : limit, multiple, accept: types };
}

const OPTION =
  /^(true|false|native|multiple(=(true|false))?|maxsize=(-?\d+)?|accept=.*|suppressedErrors=.*|[\w.]+\.\w+)$/;

/** The rules that an `upload` property gives. */
export function parseUpload(component: Component, upload: string | null): UploadRules | null {
  if (!upload) return null;
  const option = (name: string): string | undefined =>
    new RegExp(`(?:^|,)\\s*${name}\\s*=\\s*([^,]*)`).exec(upload)?.[1]?.trim();
  const multiple = option('multiple') === 'true' || /(^|,)\s*multiple\s*(,|$)/.test(upload);
  return rulesOf(component, Number(option('maxsize') ?? 0), multiple, option('accept') ?? '');
}

export const UPLOAD: Property<string | null, unknown> = {
  ...prop.optionalText(
    'Makes a click choose files to upload: `true`, and after commas any of `maxsize=KB`, `multiple=true`, `accept=image/*|.pdf`.',
    {
      samples: ['true,maxsize=100'],
      wire: (upload, component) => parseUpload(component, upload),
    },
  ),
  coerce(value) {
    const text = toText(value).trim();
    const wrong = text.split(',').find((part) => part.trim() && !OPTION.test(part.replaceAll(/\s/g, '')));
    if (wrong !== undefined) throw expected('true, maxsize=KB, multiple=true or accept=TYPES', wrong);
    return text === '' || text.startsWith('false') ? null : text;
  },
};

export const UPLOAD_TEXTS = {
  uploadCancel: message('upload.cancel', {
    en: 'Cancel the upload',
    de: 'Hochladen abbrechen',
    fr: "Annuler l'envoi",
    es: 'Cancelar la subida',
    pt: 'Cancelar o envio',
    it: 'Annulla il caricamento',
    zh: '取消上传',
    ja: 'アップロードを中止',
  }),
  uploadTooLarge: message('upload.tooLarge', {
    en: '{0} is too large. The limit is {1}.',
    de: '{0} ist zu groß. Erlaubt sind {1}.',
    fr: '{0} est trop volumineux. La limite est de {1}.',
    es: '{0} es demasiado grande. El límite es {1}.',
    pt: '{0} é grande demais. O limite é {1}.',
    it: '{0} è troppo grande. Il limite è {1}.',
    zh: '{0} 太大，上限为 {1}。',
    ja: '{0} は大きすぎます。上限は {1} です。',
  }),
  uploadWrongType: message('upload.wrongType', {
    en: '{0} is not of an accepted type: {1}.',
    de: '{0} hat keinen erlaubten Dateityp: {1}.',
    fr: "{0} n'est pas d'un type accepté : {1}.",
    es: '{0} no es de un tipo aceptado: {1}.',
    pt: '{0} não é de um tipo aceito: {1}.',
    it: '{0} non è di un tipo accettato: {1}.',
    zh: '{0} 不是允许的类型：{1}。',
    ja: '{0} は使用できる形式ではありません: {1}',
  }),
  uploadFailed: message('upload.failed', {
    en: '{0} could not be uploaded. Please try again.',
    de: '{0} konnte nicht hochgeladen werden. Bitte versuchen Sie es erneut.',
    fr: "{0} n'a pas pu être envoyé. Veuillez réessayer.",
    es: 'No se pudo subir {0}. Inténtelo de nuevo.',
    pt: 'Não foi possível enviar {0}. Tente novamente.',
    it: 'Impossibile caricare {0}. Riprova.',
    zh: '{0} 上传失败，请重试。',
    ja: '{0} をアップロードできませんでした。もう一度お試しください。',
  }),
};
