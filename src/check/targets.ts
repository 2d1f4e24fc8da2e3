import { parse, SelectorType, type Selector } from 'css-what';
import { didYouMean, messageOf, type SourceLocation } from '../core/errors.js';
import { CLAUSE, wiredNameOf } from '../mvc/decorators.js';
import type { ComponentInfo } from '../zuml/model/component-info.js';
import type { NodeInfo } from '../zuml/model/node-info.js';
import type { EventAt } from '../zuml/parse/event-conditions.js';
import { checkText } from './expressions.js';
import type { PageCheck } from './page-check.js';
import { literalOf } from './properties.js';
import type { Fellow, Space, Surroundings, Variable } from './surroundings.js';
import type { Decoration } from './types.js';

// What names other components: `forward`, `fulfill`, `@Wire` and `@Listen`.

/** The parents that their widgets make by themselves. */
const MADE_BY_WIDGETS = /^(paging|rows|row|cell|label|list\w+|tree\w+|comboitem|tab|tabs|tabpanels?|radio)$/;

function checkPath(page: PageCheck, path: string, at: EventAt, start: Space, what: string): void {
  if (path === 'self' || path === 'spaceOwner' || path.startsWith('//')) return;
  let space: Space | null = path.startsWith('/') ? [...start.outwards()].at(-1)! : start;
  for (const step of path.split('/').filter((one) => one && one !== '.')) {
    if (!space) return;
    if (step !== '..' && page.lacksId(space, step)) {
      const advice = didYouMean(step, space.fellows.keys());
      return page.findings.error(
        at.location,
        `${what} names "${step}", and no component has that id here.${advice}`,
      );
    }
    const fellow: Fellow | undefined = space.fellows.get(step)?.[0];
    const isLate =
      what === 'fulfill' && fellow && !fellow.branch && fellow.info.location.offset > at.location.offset;
    if (isLate) page.findings.error(at.location, `fulfill needs "${step}" to stand earlier on the page.`);
    space = step === '..' ? space.outer : (fellow?.space ?? null);
  }
}

export function checkTargets(
  page: PageCheck,
  { forward, fulfill }: ComponentInfo,
  around: Surroundings,
): void {
  const check = (what: string, at: EventAt): void => {
    checkText(page, at.target, around);
    const path = literalOf(at.target);
    if (path) page.project.later(() => checkPath(page, path.trim(), at, around.space, what));
  };
  for (const { to, data } of forward?.forwards ?? []) {
    check('forward', to);
    checkText(page, data, around);
  }
  for (const trigger of fulfill?.triggers ?? []) check('fulfill', trigger);
  if (!fulfill?.uri) return;
  checkText(page, fulfill.uri, around);
  page.file(literalOf(fulfill.uri) ?? '', fulfill.uri.location);
  around.space.isShared = true;
}

function isWithin(node: NodeInfo | null, outer: NodeInfo): boolean {
  return node !== null && (node === outer || isWithin(node.parent, outer));
}

/** Why no component under the element can match, or null. Only ids and element names are judged. */
function mismatchOf(page: PageCheck, tokens: Selector[], root: ComponentInfo, space: Space): string | null {
  const { survey, loader, incomplete } = page.project;
  const hasParts = /<(include|apply)\b|macroURI|templateURI|createComponents/.test(
    page.definition.source.text,
  );
  const declared = [...page.definition.components.values(), ...loader.application.components.values()];
  const isOpen = hasParts || declared.some(({ uri }) => uri) || incomplete.has(page.definition.source.file);
  for (const [index, token] of tokens.entries()) {
    if (token.type === SelectorType.Attribute && token.name === 'id' && token.ignoreCase === 'quirks') {
      const id = token.value;
      const ids = page.elements.map((info) =>
        literalOf(info.properties.find(({ name }) => name === 'id')?.value),
      );
      const isAnywhere = ids.includes(id) || (isOpen && survey.idsInMarkup.has(id));
      if (page.lacksId(space, id) && (index === 0 || !isAnywhere))
        return ` No component has the id "${id}"${isAnywhere ? ' in this ID space' : ''}.${didYouMean(id, space.fellows.keys())}`;
    }
    if (token.type !== SelectorType.Tag) continue;
    const tag = token.name.toLowerCase();
    const tags = page.elements
      .filter((info) => index > 0 || isWithin(info, root))
      .map((info) => info.tag?.toLowerCase() ?? 'label');
    if (tags.includes(tag)) continue;
    const isElement = loader.elements.named(tag) ?? loader.elements.innerNamed(tag);
    if (!isOpen && !(isElement && (MADE_BY_WIDGETS.test(tag) || survey.classesMade.has(tag))))
      return ` There is no <${tag}> in it.${didYouMean(tag, tags)}`;
  }
  return null;
}

function selectorsOf({ name, member, texts }: Decoration): string[] {
  if (!texts) return [];
  if (name === 'Wire') return [texts[0]?.trim() || `#${wiredNameOf(member)}`];
  const clauses = name === 'Listen' ? (texts[0]?.match(CLAUSE) ?? []) : [];
  return clauses.map((clause) => clause.slice(clause.indexOf('=') + 1).trim()).filter(Boolean);
}

export function checkComposer(
  page: PageCheck,
  composer: Variable,
  location: SourceLocation,
  info: ComponentInfo,
  space: Space,
): void {
  const type = composer.type();
  if (!type || type.isOpen) return;
  if (!type.member('doAfterCompose') && type.kind !== 'list')
    return page.findings.error(
      location,
      `"apply" takes a composer, and ${type.name} has no doAfterCompose(). Extend SelectorComposer.`,
    );
  for (const decoration of type.decorations()) {
    const { name, member, texts, location: place } = decoration;
    const isByName = name === 'Wire' && !texts?.[0];
    const isOuter = [...space.outwards()].some((one) => !page.lacksId(one, member));
    if (isByName && (isOuter || page.attributeNames.has(member) || !/^[\w-]+$/.test(member))) continue;
    for (const selector of selectorsOf(decoration)) {
      const subject = `@${name} on ${type.name}.${member} (${page.findings.fileOf(place)}:${place.line})`;
      let alternatives: Selector[][];
      try {
        alternatives = parse(selector);
      } catch (error) {
        page.findings.error(location, `${subject}: "${selector}" is no selector: ${messageOf(error)}.`);
        continue;
      }
      const reasons = alternatives.map((tokens) => mismatchOf(page, tokens, info, space));
      if (reasons.every(Boolean))
        page.findings.error(location, `${subject}: "${selector}" matches nothing.${reasons[0]}`);
    }
  }
}
