import { UiException } from './errors.js';

// Node has no `Symbol.metadata` yet. Without it tsc's output makes no metadata, and esbuild's uses this symbol.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

type MemberContext = Exclude<DecoratorContext, ClassDecoratorContext>;

/** Checks what a decorator was applied to, and returns the member's name. */
export function decoratedName(
  decorator: string,
  context: MemberContext,
  kinds: readonly MemberContext['kind'][],
): string {
  if (typeof context !== 'object' || !context.kind) {
    throw new UiException(
      `@${decorator} is a standard decorator, but was compiled as an experimental one. ` +
        'Remove "experimentalDecorators" from tsconfig.json.',
    );
  }
  const name = String(context.name);
  if (!kinds.includes(context.kind))
    throw new UiException(`@${decorator} belongs on a ${kinds[0]}, and "${name}" is a ${context.kind}.`);
  if (context.static || context.private || typeof context.name === 'symbol') {
    throw new UiException(
      `@${decorator} needs an instance member with a plain name, and "${name}" is not one. ` +
        "TypeScript's `private` is fine.",
    );
  }
  if (!context.metadata)
    throw new UiException(`@${decorator} needs decorator metadata. Compile with TypeScript 5.2 or later.`);
  return name;
}

/** What one kind of decorator has noted on classes. A class inherits the notes of its base classes. */
export class Decorations<Note> {
  private readonly key = Symbol();

  add(context: DecoratorContext, note: Note): void {
    // The metadata's prototype is the base class's, whose list must stay as it is.
    context.metadata[this.key] = [...((context.metadata[this.key] as Note[] | undefined) ?? []), note];
  }

  /** The notes for an object's class, those of base classes first. */
  of(instance: object): readonly Note[] {
    const type = instance.constructor as unknown as Record<symbol, DecoratorMetadata | undefined> | undefined;
    return (type?.[METADATA]?.[this.key] as Note[] | undefined) ?? NONE;
  }
}

const NONE: readonly never[] = [];
