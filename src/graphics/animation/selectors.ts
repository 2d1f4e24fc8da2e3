import { parse, SelectorType, type Selector } from 'css-what';
import { didYouMean, messageOf, UiException } from '../../core/errors.js';
import { FIGURE_KINDS } from '../scene/kinds.js';
import { RULE_EVENTS, type Compound, type Rule } from '../scene/rules.js';

type Head = Omit<Rule, 'declarations'>;

const KINDS = ['stage', 'shape', ...FIGURE_KINDS];
const [ID_WEIGHT, CLASS_WEIGHT] = [10_000, 100];

function addEvent(head: Head, name: string): void {
  const event = RULE_EVENTS.find((one) => one === (name === 'dblclick' ? 'doubleclick' : name));
  const advice =
    name === 'hover' ? ' Use :mouseover, and :mouseout to undo it.' : didYouMean(name, RULE_EVENTS);
  if (!event) throw new UiException(`There is no event ":${name}".${advice}`);
  if (head.event) throw new UiException('A selector takes only one event.');
  Object.assign(head, { event, eventDepth: head.selector.length });
}

function addPart(head: Head, compound: Compound, part: Selector, text: string): void {
  if (part.type === SelectorType.Descendant || part.type === SelectorType.Child) {
    head.selector.push({ classes: [], ...(part.type === SelectorType.Child && { isChild: true }) });
  } else if (part.type === SelectorType.Tag) {
    if (!KINDS.includes(part.name))
      throw new UiException(`There is no shape <${part.name}>.${didYouMean(part.name, KINDS)}`);
    compound.kind = part.name;
    head.specificity++;
  } else if (part.type === SelectorType.Pseudo) {
    addEvent(head, part.name);
  } else if (part.type === SelectorType.Attribute && part.ignoreCase === 'quirks') {
    // That is how the parser marks `#id` and `.class`.
    if (part.name === 'id') compound.id = part.value;
    else compound.classes.push(part.value);
    head.specificity += part.name === 'id' ? ID_WEIGHT : CLASS_WEIGHT;
  } else if (part.type !== SelectorType.Universal) {
    throw new UiException(
      `The selector "${text}" may use only shapes, #ids, .classes, events, spaces and ">".`,
    );
  }
}

/** One head for each selector of a list. */
export function headsOf(text: string): Head[] {
  let selectors: Selector[][];
  try {
    selectors = parse(text);
  } catch (error) {
    throw new UiException(`"${text}" is no selector: ${messageOf(error)}.`);
  }
  if (selectors.length === 0) throw new UiException('A rule needs a selector.');
  return selectors.map((parts) => {
    const head: Head = { selector: [{ classes: [] }], eventDepth: 0, specificity: 0 };
    for (const part of parts) addPart(head, head.selector.at(-1)!, part, text);
    return head;
  });
}
