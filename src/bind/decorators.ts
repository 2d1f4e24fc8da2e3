import { decoratedName, Decorations } from '../core/decorators.js';
import type { AfterCompose as ComposedComponent } from '../zuml/build/composers.js';

export interface Marked {
  readonly method: string;
  /** The decorator's arguments. */
  readonly names: readonly string[];
}

type MethodContext = ClassMethodDecoratorContext | ClassFieldDecoratorContext;
type MethodDecorator = (method: unknown, context: MethodContext) => void;

/** Works with parentheses and, as in Java, without. */
interface Marker<Names extends unknown[] = []> {
  (...names: Names): MethodDecorator;
  (method: unknown, context: MethodContext): void;
}
type Names = (string | readonly string[])[];

function marker<Given extends unknown[] = []>(name: string, notes: Decorations<Marked>): Marker<Given> {
  const note = (names: string[], context: MethodContext): void =>
    notes.add(context, { method: decoratedName(name, context, ['method', 'field']), names });
  return ((...args: unknown[]) =>
    args.length === 2 && typeof args[0] !== 'string' && !Array.isArray(args[0])
      ? note([], args[1] as MethodContext)
      : (_: unknown, context: MethodContext) => note(args.flat() as string[], context)) as Marker<Given>;
}

export const marks = {
  init: new Decorations<Marked>(),
  afterCompose: new Decorations<Marked>(),
  destroy: new Decorations<Marked>(),
  command: new Decorations<Marked>(),
  defaultCommand: new Decorations<Marked>(),
  globalCommand: new Decorations<Marked>(),
  defaultGlobalCommand: new Decorations<Marked>(),
  notifyChange: new Decorations<Marked>(),
};

/** Runs the method before the view's children are made, with the arguments of `@init(…)`. It may be async. */
export const Init = marker('Init', marks.init);

/** As a type, it is what a component implements to hear the same. */
export type AfterCompose = ComposedComponent;
/** Runs the method when the view's children exist, before the first load. It may be async. */
export const AfterCompose = marker('AfterCompose', marks.afterCompose);

/** Runs the method when the view is detached, or its desktop ends. */
export const Destroy = marker('Destroy', marks.destroy);

/** Gives a command other names than its method's. A method is a command without it too. */
export const Command = marker<Names>('Command', marks.command);

/** Gets the commands that have no method. */
export const DefaultCommand = marker('DefaultCommand', marks.defaultCommand);

/** Lets the method hear the global command of its name, or of the given names. */
export const GlobalCommand = marker<Names>('GlobalCommand', marks.globalCommand);

/** Gets the global commands that have no method. */
export const DefaultGlobalCommand = marker('DefaultGlobalCommand', marks.defaultGlobalCommand);

/** After this command, loads the named properties of the view model again, and no others. `*` is all of them. */
export const NotifyChange = marker<Names>('NotifyChange', marks.notifyChange);
