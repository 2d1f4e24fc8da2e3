import { describe, located, UiException } from '../core/errors.js';
import type { Event } from '../core/event.js';
import { NamedValues } from '../core/scope.js';
import { wait, type Steps } from '../core/steps.js';
import { readProperty } from '../el/index.js';
import { hasMember } from '../el/members.js';
import type { Binder } from './binder.js';
import type { Arguments } from './call.js';
import { BindContext } from './context.js';
import { IGNORED_VALUE } from './converters.js';
import { originOf } from './draft.js';
import { partNamedBy } from './named-parts.js';
import { BoundProperty, type Save } from './save.js';

/** Checks a value before it is saved. A returned promise is awaited. */
export interface Validator {
  validate(context: ValidationContext): unknown;
}

/** The part of https://standardschema.dev that is used here. */
interface StandardSchema {
  readonly '~standard': { validate(value: unknown): SchemaResult | Promise<SchemaResult> };
}

interface SchemaResult {
  readonly issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** The saves of one command or event, which stand or fall together. */
interface Round {
  readonly binder: Binder;
  readonly saves: readonly Save[];
  readonly event: Event | null;
  readonly command: string | null;
  isValid: boolean;
}

/** What a validator is given. */
export class ValidationContext extends BindContext {
  private isRefused = false;

  /** @internal */
  constructor(
    private readonly round: Round,
    private readonly save: Save,
    args: Arguments,
  ) {
    super(round.binder, save.component, args, round.event, round.command);
  }

  /** The value to check; for a form, its middle object. */
  get value(): unknown {
    return this.save.value;
  }

  /** Refuses the value. The message is found by the component, and by the key if there is one. */
  addInvalidMessage(message: string): void;
  addInvalidMessage(key: string | null, message: string): void;
  addInvalidMessage(...args: [string] | [string | null, string]): void {
    const [key, message] = args.length === 1 ? [null, args[0]] : args;
    this.addInvalidMessages(key, [message]);
  }

  addInvalidMessages(key: string | null, messages: readonly string[]): void {
    this.setInvalid();
    this.binder.validationMessages.addMessages(this.component, this.save.rule.attribute.name, key, messages);
  }

  /** Refuses the value without a message. */
  setInvalid(): void {
    this.isRefused = true;
    this.round.isValid = false;
  }

  /** Whether no validator of this command has refused so far. */
  isValid(): boolean {
    return this.round.isValid;
  }

  isLocalValid(): boolean {
    return !this.isRefused;
  }

  getProperty(): BoundProperty {
    return this.save.property;
  }

  /** What the same command is about to save: by a property's name, or all for one object. */
  getProperties(name: string): BoundProperty[];
  getProperties(base: object): NamedValues<BoundProperty>;
  getProperties(subject: string | object): BoundProperty[] | NamedValues<BoundProperty> {
    // A form stands for its fields, and has their values in the right types.
    const hasForm = this.round.saves.some(({ isForm }) => isForm);
    const all = this.round.saves.flatMap((save) => {
      const { property, isForm, value } = save;
      if (!isForm) return hasForm && !save.rule.call.isConditional ? [] : property;
      const names = typeof subject === 'string' ? [subject] : Object.keys(value ?? {});
      return names
        .filter((name) => value != null && hasMember(value, name.split('.')[0]!))
        .map((name) => new BoundProperty(property.base, name, name.split('.').reduce(readProperty, value)));
    });
    if (typeof subject === 'string') return all.filter(({ property }) => property === subject);
    const own = all.filter(({ base }) => originOf(base) === originOf(subject));
    return new NamedValues(own.map((one) => [one.property, one]));
  }

  getCommand(): string | null {
    return this.command;
  }

  getBindContext(): BindContext {
    return this;
  }
}

/** A base class with ZK's helpers, for validators that are ported from Java. */
export abstract class AbstractValidator implements Validator {
  abstract validate(context: ValidationContext): unknown;

  protected addInvalidMessage(
    context: ValidationContext,
    ...args: [message: string] | [key: string, message: string]
  ): void {
    context.addInvalidMessages(args.length === 1 ? null : args[0], args.slice(-1));
  }

  protected addInvalidMessages(
    context: ValidationContext,
    ...args: [messages: string[]] | [key: string, messages: string[]]
  ): void {
    if (args.length === 1) context.addInvalidMessages(null, args[0]);
    else context.addInvalidMessages(...args);
  }
}

/** A schema describes the field, so it gets the value in the field's type if there is such a one. */
function* applySchema(schema: StandardSchema, save: Save, context: ValidationContext): Steps {
  let { value } = save;
  try {
    value = save.typedValue();
  } catch {
    // The schema says in its own words what is wrong with the text.
  }
  const { issues } = yield* wait(schema['~standard'].validate(value));
  if (issues) context.setInvalid();
  for (const { message, path = [] } of issues ?? []) {
    const key = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    context.addInvalidMessage(key || null, message);
  }
}

/** Runs every validator of the saves, and gives whether all agree. */
export function* validate(
  binder: Binder,
  saves: readonly Save[],
  event: Event | null,
  command: string | null,
): Steps<boolean> {
  const round: Round = { binder, saves, event, command, isValid: true };
  const checked = saves.filter(({ rule, value }) => rule.attribute.validator && value !== IGNORED_VALUE);
  for (const { component, rule } of checked)
    binder.validationMessages.clearMessages(component, rule.attribute.name);
  for (const save of checked) {
    const call = save.rule.attribute.validator!;
    try {
      const named = call.expression.evaluate(save.scope);
      const validator = partNamedBy(call, save.scope, named, 'org.zkoss.bind.appValidators') as Partial<
        Validator & StandardSchema
      > | null;
      const context = new ValidationContext(round, save, call.arguments(save.scope));
      if (validator?.['~standard']) yield* applySchema(validator as StandardSchema, save, context);
      else if (typeof validator?.validate === 'function') yield* wait(validator.validate(context));
      else if (validator !== null || typeof named !== 'string')
        throw new UiException(
          `@validator needs a Standard Schema or an object with validate(), not ${describe(validator)}.`,
        );
    } catch (error) {
      throw located(error, call.location);
    }
  }
  return round.isValid;
}
