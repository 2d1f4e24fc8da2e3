import { define } from '../../core/define.js';
import { message } from '../../core/message.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';
import { rulesOf, UPLOAD_EVENTS, UPLOAD_TEXTS, type UploadRules, type UploadTarget } from './upload.js';

const PROMPT = message('upload.prompt', {
  en: 'Drop files here, or click to choose',
  de: 'Dateien hier ablegen oder zum Auswählen klicken',
  fr: 'Déposez des fichiers ici, ou cliquez pour choisir',
  es: 'Suelte archivos aquí o haga clic para elegirlos',
  pt: 'Solte arquivos aqui ou clique para escolher',
  it: 'Trascina qui i file o fai clic per sceglierli',
  zh: '将文件拖到此处，或点击选择',
  ja: 'ここにファイルをドロップ、またはクリックして選択',
});

export class Dropupload
  extends define(XulElement, {
    tag: 'dropupload',
    description: 'An area that uploads the files dropped on it, or chosen by a click.',
    textAs: 'content',
    children: [],
    texts: { ...UPLOAD_TEXTS, prompt: PROMPT },
    properties: {
      content: prop.optionalText('The text that it shows.'),
      maxsize: prop.integer("The largest file, in kilobytes; -1 for the application's limit.", {
        default: -1,
        wire: false,
      }),
      multiple: prop.flag('Whether it takes several files at once.', { default: true, wire: false }),
      accept: prop.text('The types and extensions that it takes, such as `image/*,.pdf`.', {
        wire: false,
        samples: ['.pdf'],
      }),
      disabled: prop.flag('Whether it ignores the user.'),
      detection: prop.choice(
        ['none', 'browser'],
        '`browser` shows it only while files are dragged over the window.',
        { synonyms: { self: 'none' } },
      ),
      native: prop.flag('Whether files are kept as bytes.', {
        obsolete: 'Files are always kept as they came.',
      }),
      rules: prop.computed<UploadRules>('object', 'What it takes.', {
        internal: true,
        wire: (rules) => rules,
        from: ['maxsize', 'multiple', 'accept'],
      }),
    },
    events: UPLOAD_EVENTS,
  })
  implements UploadTarget
{
  override get rules(): UploadRules {
    return rulesOf(this, this.maxsize, this.multiple, this.accept);
  }

  uploadRules(): UploadRules {
    return this.rules;
  }
}
