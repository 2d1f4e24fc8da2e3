import * as api from '../api.js';
import type { SourceLocation } from '../core/errors.js';
import type { ZScript } from '../zuml/model/zscript.js';
import { FALLBACK_OBJECTS, FIXED_OBJECTS } from '../zuml/names/implicit-objects.js';
import { CompiledScript } from '../zuml/script/compile.js';
import { locationWithin } from '../zuml/xml/index.js';
import type { PageCheck } from './page-check.js';
import type { Surroundings } from './surroundings.js';
import type { Type } from './types.js';

interface Script {
  readonly zscript: ZScript;
  readonly freeNames: ReadonlySet<string>;
  readonly around: Surroundings;
  /** The type of a handler's event. Null for a zscript. */
  readonly event: string | null;
  /** Where its text starts in the page's module. */
  start: number;
}

const IMPLICIT_CLASSES = new Map([
  ['page', 'Page'],
  ['desktop', 'Desktop'],
  ['session', 'Session'],
  ['execution', 'Execution'],
]);
const EXPORT_NAMES = new Map<unknown, string>(Object.entries(api).map(([name, value]) => [value, name]));

export const exportNameOf = (type: unknown): string | null => EXPORT_NAMES.get(type) ?? null;
export const instanceCode = (name: string | null): string =>
  name ? `typeof import('zelkova').${name}.prototype` : 'any';

/** A page's scripts as one module for the compiler: the zscripts at its top level, and each handler as a function. */
export class Scripts {
  /** The names that the zscripts declare. */
  readonly declared = new Set<string>();
  private readonly all: Script[] = [];

  constructor(private readonly page: PageCheck) {}

  private get file(): string {
    const { project, definition } = this.page;
    return `${project.loader.files.absolute(definition.path)}.scripts.ts`;
  }

  add(zscript: ZScript, around: Surroundings, event: string | null): void {
    const { compiled, content } = zscript;
    if (!(compiled instanceof CompiledScript) || !content.trim()) return;
    this.all.push({ zscript, freeNames: compiled.freeNames, around, event, start: 0 });
    if (event === null) for (const name of compiled.declaredNames) this.declared.add(name);
  }

  typeOf(name: string): Type | null {
    return this.page.project.compiler.variable(this.file, name);
  }

  /** Hands the module to the compiler, once the page has been walked. */
  submit(): void {
    if (this.all.length === 0) return;
    const { project } = this.page;
    const shared = new Map<string, string>();
    let text = 'export {};\n';
    for (const script of this.all) {
      const given = [...script.freeNames].flatMap((name) => {
        const code = this.codeOf(name, script);
        return code ? [[name, code] as const] : [];
      });
      if (script.event === null) {
        for (const [name, code] of given)
          shared.set(name, (shared.get(name) ?? code) === code ? code : 'any');
      } else
        text += `(async () => {${given.map(([name, code]) => `declare let ${name}: ${code};`).join('')}{\n`;
      script.start = text.length;
      text += script.zscript.content + (script.event === null ? '\n;\n' : '\n}});\n');
    }
    for (const [name, code] of shared)
      if (!this.declared.has(name)) text += `declare let ${name}: ${code};\n`;
    project.compiler.add(this.file, text);
    project.later(() => this.report());
  }

  /** The type of a free name. Null leaves it to the zscripts and the globals. */
  private codeOf(name: string, { around, event, zscript }: Script): string | null {
    const { page } = this;
    if (name === 'each' && event !== null && around.isEachPassing) {
      const at = locationWithin(
        zscript.location,
        zscript.content,
        Math.max(0, zscript.content.search(/\beach\b/)),
      );
      page.findings.error(
        at,
        '"each" is gone when the handler runs. Put <custom-attributes item="${each}"/> inside the element, and write "item" here.',
      );
    }
    if (around.names.has(name)) return around.names.get(name)!.code;
    if (this.declared.has(name)) return null;
    // A zscript's function has the `self` and `event` of the handler that calls it.
    if (name === 'self') return event === null ? 'any' : around.self.code;
    if (name === 'event') return event ?? 'any';
    if (FIXED_OBJECTS.has(name)) return instanceCode(IMPLICIT_CLASSES.get(name) ?? null);
    if (page.attributeNames.has(name)) return 'any';
    const [fellow, other] = around.space.nearest(name);
    if (fellow) return other ? 'any' : fellow.variable.code;
    if (FALLBACK_OBJECTS.has(name) || page.project.loader.classes.moduleOf(name, page.definition))
      return 'any';
    return Object.hasOwn(api, name) ? `typeof import('zelkova').${name}` : null;
  }

  private report(): void {
    const { page } = this;
    for (const { offset, message, unknownName } of page.project.compiler.scriptProblems(this.file)) {
      const script = this.all.findLast(({ start }) => start <= offset);
      if (!script || offset >= script.start + script.zscript.content.length) continue;
      const { location, content } = script.zscript;
      const place: SourceLocation = locationWithin(location, content, offset - script.start);
      if (!unknownName) page.findings.error(place, message);
      else if (script.freeNames.has(unknownName))
        page.unknownName(unknownName, place, script.around, Object.keys(api));
    }
  }
}
