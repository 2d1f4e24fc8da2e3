import { decoratedName, Decorations } from '../core/decorators.js';
import { UiException } from '../core/errors.js';
import { checkEventName } from '../core/event.js';

export interface Wiring {
  member: string;
  /** A selector or a variable's name; null to go by the member's name. */
  source: string | null;
  /** The member is a method, which is called with the value. */
  isMethod: boolean;
}

export interface Listening {
  method: string;
  event: string;
  priority: number;
  selector: string;
}

export const wires = new Decorations<Wiring>();
export const variableWires = new Decorations<Wiring>();
export const listenings = new Decorations<Listening>();

type WiredContext =
  | ClassFieldDecoratorContext
  | ClassAccessorDecoratorContext
  | ClassSetterDecoratorContext
  | ClassMethodDecoratorContext;
type WireDecorator = (target: unknown, context: WiredContext) => void;

/** Works with parentheses and, as in Java, without. */
interface Wirer {
  (source?: string): WireDecorator;
  (target: unknown, context: WiredContext): void;
}

function wirer(name: string, notes: Decorations<Wiring>): Wirer {
  const note = (source: string | null, context: WiredContext): void => {
    const member = decoratedName(name, context, ['field', 'accessor', 'setter', 'method']);
    notes.add(context, { member, source, isMethod: context.kind === 'method' });
  };
  return ((source?: string, context?: WiredContext) =>
    context === undefined
      ? (_: unknown, later: WiredContext) => note(source?.trim() || null, later)
      : note(null, context)) as Wirer;
}

/**
 * Gives a field the component whose id is the field's name, or the first that matches the selector.
 * A field that starts as an array or a `Set` gets all matches.
 */
export const Wire = wirer('Wire', wires);

/** Gives a field the implicit object, attribute or resolved variable of the field's name, or of the given one. */
export const WireVariable = wirer('WireVariable', variableWires);

/** The name that a method without a selector is wired by: `setTitle` stands for `title`. */
export const wiredNameOf = (method: string): string =>
  method.replace(/^set([A-Z])/, (_, initial: string) => initial.toLowerCase());

/** A clause of `@Listen`. A `;` inside quotes belongs to the selector. */
export const CLAUSE = /(?:"[^"]*"|'[^']*'|[^;])+/g;
const EVENT = /^(\w+)\s*(?:\(\s*(-?\d+)\s*\))?$/;

function parseListen(text: string, method: string): Listening[] {
  const malformed = (): UiException =>
    new UiException(`@Listen('${text}') on ${method}() should read like 'onClick = #save; onOK = textbox'.`);
  const clauses = (String(text).match(CLAUSE) ?? []).filter((clause) => clause.trim());
  if (clauses.length === 0) throw malformed();
  return clauses.flatMap((clause) => {
    const equals = clause.indexOf('=');
    const selector = clause.slice(equals + 1).trim();
    if (equals < 0 || !selector) throw malformed();
    return clause
      .slice(0, equals)
      .split(',')
      .map((part) => {
        const [, event, priority = 0] = EVENT.exec(part.trim()) ?? [];
        if (!event) throw malformed();
        checkEventName(event);
        return { method, event, priority: Number(priority), selector };
      });
  });
}

/** Makes a method listen: `@Listen('onClick = #save; onOK = textbox')`. `onClick(100)` gives a priority. */
export function Listen(events: string) {
  return (_method: unknown, context: ClassMethodDecoratorContext | ClassFieldDecoratorContext): void => {
    const method = decoratedName('Listen', context, ['method', 'field']);
    for (const listening of parseListen(events, method)) listenings.add(context, listening);
  };
}
