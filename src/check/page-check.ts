import { distance } from 'fastest-levenshtein';
import { didYouMean, MissingPartException, UiException, type SourceLocation } from '../core/errors.js';
import { isPathName } from '../zuml/classes.js';
import { joinPath } from '../zuml/files.js';
import { splitUri } from '../zuml/loader.js';
import type { ComponentInfo } from '../zuml/model/component-info.js';
import type { PageDefinition } from '../zuml/model/page-definition.js';
import { FALLBACK_OBJECTS, FIXED_OBJECTS } from '../zuml/names/implicit-objects.js';
import type { Findings } from './findings.js';
import type { Project } from './project.js';
import { Scripts } from './scripts.js';
import { UNKNOWN, variable, type Space, type Surroundings, type Variable } from './surroundings.js';

/** Like `didYouMean`, but only for a slip of a key or two, since here the name may also be right. */
export function nearMiss(name: string, known: Iterable<string>): string {
  const sorted = (text: string): string => [...text].sort().join('');
  const isSlip = (other: string): boolean => {
    const [a, b] = [name.toLowerCase(), other.toLowerCase()];
    const steps = distance(a, b);
    // A word in lower case is no slip for a class, unless it has the same letters.
    if (steps > 0 && /^[a-z]/.test(name) && /^[A-Z]/.test(other)) return false;
    return other !== name && (steps <= 1 || (steps === 2 && (a.length > 9 || sorted(a) === sorted(b))));
  };
  return didYouMean(name, [...known].filter(isSlip));
}

/** One page that is being checked, and the names, files and classes that it can reach. */
export class PageCheck {
  readonly findings: Findings;
  readonly scripts: Scripts = new Scripts(this);
  /** Every element that stands for a component. */
  readonly elements: ComponentInfo[] = [];
  /** What `<custom-attributes>` and `<variables>` set. */
  readonly attributeNames = new Set<string>();

  constructor(
    readonly project: Project,
    readonly definition: PageDefinition,
  ) {
    this.findings = project.findings;
  }

  get mayBePart(): boolean {
    return this.project.survey.mayBePart(this.definition.path);
  }

  /** The file that a URI names. What is missing is reported. */
  file(uri: string, location: SourceLocation, from = this.definition): string | null {
    const { loader, survey } = this.project;
    const [path] = splitUri(uri.trim());
    if (!path || /^[a-z][\w+.-]*:/i.test(path)) return null;
    // A relative path is first tried from the page that was requested.
    const tail = joinPath('/', path.replace(/^(\.\.\/)+/, ''));
    const isElsewhere = (): boolean =>
      this.mayBePart && !path.startsWith('/') && survey.files.some((file) => tail && file.endsWith(tail));
    if (!loader.files.has(joinPath(from.path, path) ?? '') && isElsewhere()) return null;
    return this.findings.attempt(location, () => loader.files.locate(path, [from.path || '/']));
  }

  /** The class that a name stands for, or with `orModule` the module. What is missing is reported. */
  classNamed(name: string, location: SourceLocation, from = this.definition, orModule = false): Variable {
    const { project, findings } = this;
    const { compiler, loader } = project;
    const module = loader.classes.moduleOf(name, from);
    if (!module) {
      project.later(() => this.requireClass(name, location, from));
      return UNKNOWN;
    }
    const { file, names } = module;
    compiler.add(file);
    const exported = (): Variable['type'] | undefined =>
      names.map((one) => compiler.exportsOf(file)?.get(one)).find(Boolean);
    project.later(() => {
      const [broken] = compiler.syntaxErrors(file);
      if (broken) return findings.error(broken.location, broken.message);
      const known = compiler.exportsOf(file);
      if (orModule || !known || exported()) return;
      const advice =
        didYouMean(names[0]!, known.keys()) || ' Write "export default class", or name an export after a #.';
      findings.error(location, `${name.replace(/#.*/, '')} has no export "${names[0]}".${advice}`);
    });
    const code = `typeof import(${JSON.stringify(file)})[${JSON.stringify(names[0])}]`;
    return variable(() => (compiler.syntaxErrors(file).length > 0 ? null : (exported()?.() ?? null)), code);
  }

  /** Whether the space has no such id, and nothing unseen could give it one. */
  lacksId(space: Space, id: string): boolean {
    const { survey, incomplete } = this.project;
    if (space.fellows.has(id) || space.hasComputedIds || survey.idsInCode.has(id)) return false;
    return !incomplete.has(this.definition.source.file) && !(space.isShared && survey.idsInMarkup.has(id));
  }

  /** A name that nothing declares may be a scoped attribute, so it is reported only if it looks like a slip. */
  unknownName(name: string, location: SourceLocation, around: Surroundings, more: string[] = []): void {
    const { definition, project } = this;
    const implicit = [...FIXED_OBJECTS.keys(), ...FALLBACK_OBJECTS.keys(), 'each', 'forEachStatus'];
    if (implicit.includes(name) || project.survey.givenNames.has(name) || name in globalThis) return;
    if (definition.directives.some((one) => one.name === 'variable-resolver')) return;
    if (definition.imports.length > 0 && /^[A-Z]/.test(name)) return;
    const ids = [...around.space.outwards()].flatMap(({ fellows }) => [...fellows.keys()]);
    const known = [...around.names.keys(), ...ids, ...this.attributeNames, ...this.scripts.declared, ...more];
    const advice = known.includes(name) ? '' : nearMiss(name, [...known, 'self', 'event']);
    if (advice) this.findings.error(location, `"${name}" is no variable, attribute or id here.${advice}`);
  }

  private requireClass(name: string, location: SourceLocation, from: PageDefinition): void {
    if (this.scripts.declared.has(name) || (!/[./]/.test(name) && this.project.survey.givenNames.has(name)))
      return;
    try {
      this.project.loader.classes.get(name, from);
    } catch (error) {
      if (!(error instanceof UiException)) throw error;
      this.findings.error(location, error.reason);
      if (error instanceof MissingPartException && name.includes('.') && !isPathName(name))
        this.findings.toPort.classes.add(name);
    }
  }
}

export function instanceOf(type: Variable): Variable {
  return variable(
    () => type.type()?.instance() ?? null,
    type === UNKNOWN ? 'any' : `(${type.code})['prototype']`,
  );
}
