import { didYouMean, MissingPartException } from '../../core/errors.js';
import type { Event } from '../../core/event.js';
import { fellowsIn, type IdSpace } from '../../core/id-space.js';
import type { PageDefinition } from '../model/page-definition.js';
import { importFrom } from '../modules/index.js';
import type { ScriptScope } from '../script/index.js';
import { currentFrame } from './frame.js';
import { FALLBACK_OBJECTS, FIXED_OBJECTS } from './implicit-objects.js';
import { declareVariable, findScoped, findShadowVariable, spacesAround, variablesWith } from './variables.js';

const ABSENT = Symbol('absent');

const LOOP_ADVICE =
  'has a value only while forEach or a template makes its components. Keep the item for later: put ' +
  '<custom-attributes item="${each}"/> inside the element and write "item" here, or use forward="onPick(${each})".';

/** `org.zkoss.zul.Label` as a script writes it: each step is a package until one starts with a capital. */
function packageNamed(path: string, definition: PageDefinition): object {
  const get = (_: object, name: string | symbol): unknown => {
    if (typeof name !== 'string') return undefined;
    const inner = `${path}.${name}`;
    return /^[A-Z]/.test(name)
      ? definition.loader.classes.get(inner, definition)
      : packageNamed(inner, definition);
  };
  return new Proxy({}, { get });
}

/** The free names of a zscript or, with an event, of a handler. */
export class MarkupScriptScope implements ScriptScope {
  /** The component and the ID spaces around it at the start, which a script still sees after detaching it. */
  private readonly origins: readonly IdSpace[];

  constructor(
    readonly definition: PageDefinition,
    readonly self: IdSpace,
    readonly event: Event | null,
  ) {
    this.origins = [self, ...spacesAround(self)];
  }

  get(name: string): unknown {
    const value = this.find(name);
    if (value !== ABSENT) return value;
    if (name === 'each' || name === 'forEachStatus')
      throw new MissingPartException(`"${name}" ${LOOP_ADVICE}`);
    throw new MissingPartException(
      `"${name}" is not defined: it is no variable, attribute or id here.${didYouMean(name, this.knownNames())}`,
    );
  }

  has(name: string): boolean {
    return this.find(name) !== ABSENT;
  }

  set(name: string, value: unknown): void {
    const variables = this.variablesWith(name);
    if (variables) variables.set(name, value);
    else this.declare(name, value);
  }

  declare(name: string, value: unknown): void {
    declareVariable(this.origins[1] ?? this.self, name, value);
  }

  import(specifier: string): Promise<unknown> {
    return importFrom(specifier, this.definition.loader.files.absolute(this.definition.path));
  }

  private variablesWith(name: string): Map<string, unknown> | undefined {
    return (
      variablesWith(this.self, name) ?? this.origins.find((one) => one._variables?.has(name))?._variables
    );
  }

  private find(name: string): unknown {
    const frame = currentFrame();
    // A zscript's function that a handler calls has that handler's `self` and `event`, as in ZK.
    const caller = this.event ? null : frame?.handler;
    const self = caller?.self ?? this.self;
    const running = FIXED_OBJECTS.has(name) ? undefined : frame?.lookUp(name);
    if (running !== undefined) return running;
    if (name === 'event' && (this.event ?? caller)) return this.event ?? caller?.event;
    const kept = findShadowVariable(self, name);
    if (kept !== undefined) return kept;
    const variables = this.variablesWith(name);
    if (variables) return variables.get(name);
    // In a script, ZK's `param` has all the values of each parameter.
    const fixed = FIXED_OBJECTS.get(name === 'param' ? 'paramValues' : name);
    if (fixed) return fixed(self) ?? null;
    for (const origin of caller ? [...this.origins, self] : this.origins) {
      const value = findScoped(origin, name);
      if (value !== undefined) return value;
    }
    return this.findGlobal(name, self);
  }

  private findGlobal(name: string, self: IdSpace): unknown {
    const { definition } = this;
    const { builtins } = definition.loader.options;
    const fallback = FALLBACK_OBJECTS.get(name);
    if (fallback) return fallback(self) ?? null;
    const imported = definition.importedClass(name);
    if (imported !== undefined) return imported;
    if (Object.hasOwn(builtins, name)) return builtins[name];
    if (Object.hasOwn(globalThis, name)) return (globalThis as Record<string, unknown>)[name];
    return name === 'org' ? packageNamed(name, definition) : ABSENT;
  }

  private knownNames(): string[] {
    const ofSpaces = this.origins
      .slice(1)
      .flatMap((space) => [...(space._variables?.keys() ?? []), ...fellowsIn(space).map(({ id }) => id)]);
    return [
      ...Object.keys(this.definition.loader.options.builtins),
      ...FIXED_OBJECTS.keys(),
      'event',
      ...ofSpaces,
    ];
  }
}
