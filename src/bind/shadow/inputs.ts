import { didYouMean, UiException } from '../../core/errors.js';
import type { ShadowInfo } from '../../zuml/model/infos.js';
import type { Property } from '../../zuml/model/property.js';
import type { Call } from '../call.js';
import { Plan, type Rule } from '../plan.js';

const TAKES: Record<string, readonly string[]> = {
  if: ['test'],
  when: ['test'],
  choose: [],
  otherwise: [],
  forEach: ['items', 'begin', 'end', 'step', 'var', 'varStatus'],
};
/** ZK's ways to reach or keep a shadow element from code. */
const IGNORED = ['id', 'dynamicValue'];
const known = new WeakMap<ShadowInfo, Inputs>();

/** The attributes of a shadow element, each under the key of its value. It is worked out once for an element. */
export class Inputs {
  readonly fixed: [key: string, property: Property][] = [];
  readonly bound: [key: string, rule: Rule][] = [];
  readonly references = new Map<string, Call>();
  /** The `<when>` and `<otherwise>` elements of a `<choose>`. The key of a test is its position here. */
  readonly branches: ShadowInfo[] = [];
  readonly names: string[] = [];
  readonly calls: readonly Call[];

  private constructor(info: ShadowInfo) {
    this.read(info, null);
    for (const node of info.tag === 'choose' ? info.nodes : []) {
      const branch = node as ShadowInfo;
      if (branch.kind === 'shadow' && (branch.tag === 'when' || branch.tag === 'otherwise'))
        this.read(branch, String(this.branches.push(branch) - 1));
      else if (!branch.replaceableText && node.kind !== 'template')
        throw new UiException('<choose> takes only <when> and <otherwise>.', { location: node.location });
    }
    this.calls = this.bound
      .map(([, { call }]) => call)
      .filter((call) => call.name !== 'init' && !call.isConditional);
  }

  static of(info: ShadowInfo): Inputs {
    let inputs = known.get(info);
    if (!inputs) known.set(info, (inputs = new Inputs(info)));
    return inputs;
  }

  private read(
    { tag, properties, annotations, pageDefinition, location }: ShadowInfo,
    key: string | null,
  ): void {
    const plan = annotations && Plan.of(annotations, pageDefinition);
    const given = [...properties.map(({ name }) => name), ...(plan?.attributes.keys() ?? [])];
    const takes = TAKES[tag];
    const unknown = takes && given.find((name) => !takes.includes(name) && !IGNORED.includes(name));
    if (unknown)
      throw new UiException(`<${tag}> has no attribute "${unknown}".${didYouMean(unknown, takes)}`, {
        location,
      });
    if (takes?.[0] === 'test' && !given.includes('test'))
      throw new UiException(`<${tag}> needs a condition. Add test="@load(…)".`, { location });
    for (const property of properties)
      if (!IGNORED.includes(property.name)) this.fixed.push([key ?? property.name, property]);
    if (!plan) return;
    for (const rule of [...plan.loads, ...plan.commandLoads])
      this.bound.push([key ?? rule.attribute.name, rule]);
    for (const rule of plan.references) {
      const { name } = rule.attribute;
      if (takes || name.startsWith('template')) this.bound.push([key ?? name, rule]);
      else this.references.set(name, rule.call);
    }
    this.names.push(...plan.names);
  }
}
