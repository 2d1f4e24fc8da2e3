import type { ComponentClass } from '../../core/define.js';
import { ComponentDefinition } from '../../core/definition.js';
import type { TextExpression } from '../../el/index.js';
import type { PageDefinition } from './page-definition.js';

/** The text of an attribute, with the page that gives its names their meaning. */
export interface PageValue {
  readonly text: TextExpression;
  readonly page: PageDefinition;
}

/** An element that `<?component?>` or the settings define. */
export class DeclaredComponent extends ComponentDefinition {
  /** The class as it is named. It is looked up for each use, since a zscript may define it. */
  className: PageValue | null = null;
  /** Whether `implementationClass` can stand in for the named class, should that be missing. */
  hasStandIn = true;
  composers: readonly PageValue[] = [];
  /** The page of a macro or a template. */
  uri: string | null = null;
  /** `inline` and `template` leave no component of their own. */
  form: 'class' | 'macro' | 'inline' | 'template' = 'class';

  constructor(
    name: string,
    implementationClass: ComponentClass,
    readonly page: PageDefinition,
  ) {
    super(name, implementationClass);
  }

  isMacro(): boolean {
    return this.form === 'macro' || this.form === 'inline';
  }

  isInlineMacro(): boolean {
    return this.form === 'inline';
  }

  getMacroURI(): string | null {
    return this.isMacro() ? this.uri : null;
  }
}

let beingMade: ComponentDefinition | null = null;

/** Makes an instance whose constructor can ask `definitionBeingMade`. */
export function construct(
  type: ComponentClass,
  definition: ComponentDefinition,
): InstanceType<ComponentClass> {
  const outer = beingMade;
  beingMade = definition;
  try {
    return new type();
  } finally {
    beingMade = outer;
  }
}

/** For a macro that composes itself in its constructor, before it has been given its definition. */
export function definitionBeingMade(): ComponentDefinition | null {
  return beingMade;
}
