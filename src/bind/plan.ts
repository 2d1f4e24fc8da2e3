import type { AnnotationMap } from '../core/annotations.js';
import { UiException } from '../core/errors.js';
import { isEventName } from '../core/event.js';
import type { PageDefinition } from '../zuml/model/page-definition.js';
import { Call } from './call.js';

export const KINDS = 'id init load save bind ref command global-command converter validator template'.split(
  ' ',
);
export const OF_THE_BINDER = ['viewModel', 'binder', 'validationMessages'];
const SELECTION = /^selected(Items?|Objects|Tab|Tabpanel|Index)$/;
const plans = new WeakMap<AnnotationMap, Plan>();

/** The annotations of one attribute. */
export class Attribute {
  readonly converter: Call | null;
  readonly validator: Call | null;
  readonly template: Call | null;
  /** Whether it picks among items, and so needs them loaded first. */
  readonly isSelection: boolean;

  constructor(
    readonly name: string,
    readonly calls: readonly Call[],
  ) {
    this.converter = this.find('converter');
    this.validator = this.find('validator');
    this.template = this.find('template');
    this.isSelection = SELECTION.test(name);
  }

  find(kind: string): Call | null {
    return this.calls.find((call) => call.name === kind) ?? null;
  }
}

/** One direction of one attribute's binding. */
export class Rule {
  constructor(
    readonly plan: Plan,
    readonly attribute: Attribute,
    readonly call: Call,
  ) {}
}

/** A form and a model come before what may depend on them, and an included page after its arguments. */
function rankOf({ name, isSelection }: Attribute): number {
  if (name === 'form') return 0;
  if (name === 'model' || name === 'children') return 2;
  if (isSelection) return 4;
  return ['src', 'activePage', 'value', 'curpos', 'rating'].includes(name) ? 3 : 1;
}

function check(attribute: Attribute): void {
  const { name, calls } = attribute;
  for (const call of calls) {
    const refuse = (reason: string): never => {
      throw new UiException(reason, { location: call.location });
    };
    const isCommand = call.name.endsWith('command');
    if (isCommand && !isEventName(name))
      refuse(`@${call.name} belongs on an event such as onClick, and "${name}" is none.`);
    if (call.name === 'bind' && call.isConditional)
      refuse("@bind cannot wait for a command. Write @load(…) @save(…, before='command').");
    if (name === 'form' && call.name === 'save' && !call.isConditional)
      refuse("A form is saved by a command. Write @save(…, before='command').");
    if (call.name !== 'load' && call.name !== 'save' && attribute.find(call.name) !== call)
      refuse(`"${name}" takes only one @${call.name}.`);
  }
  if (name === 'form' && !attribute.find('id'))
    throw new UiException("A form needs a name. Add @id('fx').", { location: calls[0]!.location });
}

/** What an element's annotations ask for. It is worked out once, and all components of the element share it. */
export class Plan {
  readonly attributes = new Map<string, Attribute>();
  /** Those that load at once: each `@init`, and each `@load` that waits for no command. */
  readonly loads: Rule[] = [];
  readonly saves: Rule[] = [];
  readonly commandLoads: Rule[] = [];
  readonly commandSaves: Rule[] = [];
  readonly references: Rule[] = [];
  readonly events: Attribute[] = [];
  /** Every variable that it uses. */
  readonly names: readonly string[];
  /** Whether it gives names to what is inside: a view model, a form or a reference. */
  readonly declaresNames: boolean;

  private constructor(
    readonly annotations: AnnotationMap,
    readonly definition: PageDefinition | null,
  ) {
    for (const name of annotations.getAnnotatedProperties()) {
      const ours = annotations.getAnnotations(name).filter((one) => KINDS.includes(one.name));
      const calls = Array.from(ours, (one) => Call.of(one, definition));
      if (calls.length > 0) this.attributes.set(name, new Attribute(name, calls));
    }
    const attributes = [...this.attributes.values()].filter(({ name }) => !OF_THE_BINDER.includes(name));
    for (const attribute of attributes.toSorted((a, b) => rankOf(a) - rankOf(b))) this.add(attribute);
    this.names = [...new Set(attributes.flatMap(({ calls }) => calls.flatMap((call) => call.names)))];
    this.declaresNames =
      this.references.length > 0 || this.attributes.has('viewModel') || this.attributes.has('form');
  }

  static of(annotations: AnnotationMap, definition: PageDefinition | null): Plan {
    let plan = plans.get(annotations);
    if (!plan) plans.set(annotations, (plan = new Plan(annotations, definition)));
    return plan;
  }

  private add(attribute: Attribute): void {
    check(attribute);
    if (isEventName(attribute.name)) return void this.events.push(attribute);
    const init = attribute.find('init');
    if (init) this.loads.push(new Rule(this, attribute, init));
    for (const call of attribute.calls) {
      const rule = new Rule(this, attribute, call);
      const { name, isConditional } = call;
      if (name === 'ref') this.references.push(rule);
      if (name === 'load' || name === 'bind') (isConditional ? this.commandLoads : this.loads).push(rule);
      if (name === 'save' || name === 'bind') (isConditional ? this.commandSaves : this.saves).push(rule);
    }
  }
}
