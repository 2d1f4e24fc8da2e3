import { decoratedName, Decorations } from './decorators.js';

// What classes of any layer can say about how they are saved. The saving itself is in src/snapshot.

export const transientFields = new Decorations<string>();

function markTransient(_field: undefined, context: ClassFieldDecoratorContext): void {
  transientFields.add(context, decoratedName('Transient', context, ['field']));
}

/** Leaves a field out of snapshots. It works with parentheses and without. */
export function Transient(): typeof markTransient;
export function Transient(field: undefined, context: ClassFieldDecoratorContext): void;
export function Transient(
  field?: undefined,
  context?: ClassFieldDecoratorContext,
): typeof markTransient | void {
  return context === undefined ? markTransient : markTransient(field, context);
}

const controllerClasses = new WeakSet<object>();

/** Notes that pages construct this class with no arguments, as a composer or view model. A snapshot then does too. */
export function noteController(type: object): void {
  controllerClasses.add(type);
}

export function isController(type: object): boolean {
  return controllerClasses.has(type);
}

/** An object with this method is told, in a turn of its desktop, when that has come back from the store. */
export interface Restorable {
  /** The place to subscribe again to what lives outside the desktop. A returned promise is awaited. */
  afterRestore(): unknown;
}
