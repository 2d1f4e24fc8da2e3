import { didYouMean, UiException } from '../../core/errors.js';
import type { TextExpression } from '../../el/index.js';
import { ConditionImpl } from '../model/node-info.js';
import type { PageDefinition } from '../model/page-definition.js';
import { parseValue } from '../names/evaluate.js';
import type { XmlInstruction } from '../xml/index.js';
import { declareComponent } from './declare-component.js';
import { addMethod, addTaglib } from './function-libraries.js';
import type { Parser } from './parser.js';

type Values = Map<string, TextExpression>;
type Reader = (parser: Parser, values: Values, instruction: XmlInstruction) => void;

const PAGE_SETTINGS = [
  ...['id', 'title', 'style', 'viewport', 'language', 'zscriptLanguage', 'zscript-language'],
  // Every page is an HTML5 document that is not cached and reconnects by itself, so these change nothing.
  ...[
    'cacheable',
    'contentType',
    'content-type',
    'docType',
    'xml',
    'complete',
    'automaticTimeout',
    'widgetClass',
  ],
];
const IMPORTABLE = [
  'component',
  'init',
  'import',
  'header',
  'meta',
  'taglib',
  'xel-method',
  'variable-resolver',
  'function-mapper',
];
const HEAD_TAGS = ['meta', 'link', 'script', 'style'];

function required(values: Values, name: string, instruction: XmlInstruction): string {
  const text = values.get(name)?.text;
  if (!text) throw new UiException(`<?${instruction.name}?> needs the attribute "${name}".`);
  return text;
}

/** A directive that is kept for each time the page is made. */
function kept(...needed: string[]): Reader {
  return ({ definition: page }, values, instruction) => {
    for (const name of needed) required(values, name, instruction);
    const condition = ConditionImpl.getInstance(values.get('if'), values.get('unless'))?.within(page) ?? null;
    values.delete('if');
    values.delete('unless');
    const { name, location } = instruction;
    const src = values.get('src');
    if (name === 'script' && src?.isLiteral) page.browserScripts.push(src.text);
    page.directives.push({ name, page, location, values, condition });
  };
}

const pageDirective: Reader = (parser, values, instruction) => {
  for (const { name, location } of instruction.attributes) {
    if (!PAGE_SETTINGS.includes(name))
      parser.notice(
        `<?page?> has no attribute "${name}", so it is ignored.${didYouMean(name, PAGE_SETTINGS)}`,
        location,
      );
  }
  const language = values.get('language');
  if (language && !['xul/html', 'zul', 'xhtml'].includes(language.text)) {
    throw new UiException(`There is no markup language "${language.text}". Use xul/html or xhtml.`, {
      location: language.location,
    });
  }
  if (language) parser.language = language.text === 'xhtml' ? 'xhtml' : 'zul';
  const scriptLanguage = values.get('zscriptLanguage') ?? values.get('zscript-language');
  if (scriptLanguage) parser.definition.zscriptLanguage = scriptLanguage.text;
  kept()(parser, values, instruction);
};

function importDirectives(page: PageDefinition, uri: string, list: string): void {
  const names = list.trim() === '*' ? IMPORTABLE : list.split(',').map((name) => name.trim());
  const unknown = names.find((name) => !IMPORTABLE.includes(name));
  if (unknown !== undefined)
    throw new UiException(
      `"${unknown}" cannot be imported.${didYouMean(unknown, IMPORTABLE)} Use *, or some of ${IMPORTABLE.join(', ')}.`,
    );
  const { pages, files } = page.loader;
  const other = pages.at(files.locate(uri, ['/', page.path]));
  const isWanted = (name: string): boolean => names.includes(HEAD_TAGS.includes(name) ? 'meta' : name);
  page.importedPages.push(other);
  if (isWanted('component'))
    for (const [name, definition] of other.components) page.components.set(name, definition);
  if (isWanted('import')) page.imports.push(...other.imports);
  page.directives.push(
    ...other.directives.filter((one) => isWanted(one.name) && !page.directives.includes(one)),
  );
  page.libraries.unshift(...other.libraries.filter(({ directive }) => isWanted(directive)));
  page.requiredClasses.push(...other.requiredClasses.filter(({ directive }) => isWanted(directive)));
}

const importDirective: Reader = ({ definition: page }, values, { attributes, location }) => {
  const src = values.get('src')?.text;
  if (src) importDirectives(page, src, values.get('directives')?.text ?? 'component, init, import');
  const written = attributes.flatMap(({ name, value }) =>
    value === null ? name : name === 'class' ? value : [],
  );
  const names = written.flatMap((text) => text.match(/[^\s,;]+/g) ?? []);
  if (!src && names.length === 0) throw new UiException("<?import?> needs a class's name, or a page in src.");
  page.imports.push(...names);
  for (const name of names)
    if (!name.endsWith('*')) page.requiredClasses.push({ directive: 'import', name, page, location });
};

const init: Reader = (parser, values, instruction) => {
  if (values.has('class') === values.has('zscript'))
    throw new UiException('<?init?> needs either a class or a zscript.');
  kept()(parser, values, instruction);
};

const component: Reader = ({ definition: page }, values) => {
  const definition = declareComponent(page, values);
  page.components.set(definition.name, definition);
};

const taglib: Reader = ({ definition }, values, instruction) => {
  const [prefix = '', uri = ''] = ['prefix', 'uri'].map((name) => required(values, name, instruction));
  addTaglib(definition, prefix, uri, instruction.location);
};

const xelMethod: Reader = ({ definition }, values, instruction) => {
  const [prefix = '', name = '', className = ''] = ['prefix', 'name', 'class'].map((one) =>
    required(values, one, instruction),
  );
  addMethod(definition, prefix, name, className, values.get('signature')?.text ?? name, instruction.location);
};

const READERS = new Map<string, Reader>([
  ['page', pageDirective],
  ['component', component],
  ['import', importDirective],
  ['init', init],
  ['taglib', taglib],
  ['xel-method', xelMethod],
  ['variable-resolver', kept('class')],
  ['function-mapper', kept('class')],
  ['forward', kept('uri')],
  ['header', kept('name', 'value')],
  ['root-attributes', kept()],
  ...HEAD_TAGS.map((name) => [name, kept()] as const),
]);

export function readDirective(parser: Parser, instruction: XmlInstruction): void {
  const { name, attributes, location } = instruction;
  const reader = READERS.get(name);
  if (!reader)
    return parser.notice(
      `There is no directive <?${name}?>, so it is ignored.${didYouMean(name, READERS.keys())}`,
      location,
    );
  const values = attributes.map((one) => [one.name, parseValue(one.value ?? '', one.valueLocation)] as const);
  reader(parser, new Map(values), instruction);
}
