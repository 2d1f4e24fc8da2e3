import type { Component } from '../../core/component.js';
import { currentExecution } from '../../core/current.js';
import { describe, LimitException, located, MissingPartException, UiException } from '../../core/errors.js';
import { toInteger } from '../../core/property.js';
import { NamedValues } from '../../core/scope.js';
import type { Template } from '../../core/template.js';
import { itemsOf, toBoolean, toText } from '../../el/index.js';
import type { ListModel } from '../../models/list-model.js';
import type { ShadowElement } from '../../zuml/extension.js';
import { splitUri } from '../../zuml/loader.js';
import { EvaluatedTemplate, TemplateInfo, type ShadowInfo } from '../../zuml/model/infos.js';
import { elementsOf } from './children.js';
import { isListModel, type Piece } from './region.js';
import { ShadowRegion } from './shadow-region.js';
import { missingTemplate, templateNear } from './templates.js';

/** `<if test>` */
export class IfRegion extends ShadowRegion {
  protected elements(): readonly unknown[] {
    return toBoolean(this.scope.values.get('test')) ? [true] : [];
  }

  protected fill(piece: Piece, before: Component | null): void {
    this.fillFrom(this.info, piece, before);
  }
}

/** `<choose>`: the first `<when>` whose test holds, or else `<otherwise>`. */
export class ChooseRegion extends ShadowRegion {
  protected elements(): readonly unknown[] {
    const { branches } = this.inputs;
    const holds = ({ tag }: ShadowInfo, index: number): boolean =>
      tag === 'when' && toBoolean(this.scope.values.get(String(index)));
    const branch = branches.find(holds) ?? branches.find(({ tag }) => tag === 'otherwise');
    return branch ? [branch] : [];
  }

  protected fill(piece: Piece, before: Component | null): void {
    this.fillFrom(piece.element as ShadowInfo, piece, before);
  }
}

/** `<forEach>`: over `items`, or with none over the numbers from `begin` to `end`. */
export class ForEachRegion extends ShadowRegion {
  protected override get model(): ListModel | null {
    const items = this.scope.values.get('items');
    return isListModel(items) ? items : null;
  }

  protected override take(key: string, value: unknown): void {
    let taken = value;
    if (key === 'items' && typeof value === 'string')
      taken = value
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean);
    else if (key === 'items' && !isListModel(value)) taken = [...(itemsOf(value) ?? elementsOf(value))];
    else if (key === 'begin' || key === 'end' || key === 'step')
      taken = value == null || value === '' ? null : toInteger(value);
    if (key === 'step' && taken !== null && (taken as number) < 1)
      throw new UiException(`The step of <forEach> must be at least 1, and is ${describe(taken)}.`);
    super.take(key, taken);
  }

  protected elements(): readonly unknown[] {
    const { values, self } = this.scope;
    const [begin, end, step] = ['begin', 'end', 'step'].map(
      (name) => values.get(name) as number | null | undefined,
    );
    const items = values.has('items') ? elementsOf(values.get('items')) : null;
    if (items && begin == null && end == null && step == null) return items;
    const first = items ? Math.max(0, begin ?? 0) : (begin ?? 0);
    const last = items ? Math.min(end ?? Infinity, items.length - 1) : (end ?? first - 1);
    const length = Math.max(0, Math.floor((last - first) / (step ?? 1)) + 1);
    const limit = self.desktop!.webApp.limits.components;
    if (length > limit) throw new LimitException(`<forEach> would run ${length} times`, 'components', limit);
    return Array.from({ length }, (_, turn) =>
      items ? items[first + turn * (step ?? 1)] : first + turn * (step ?? 1),
    );
  }

  protected fill(piece: Piece, before: Component | null): void {
    const { values } = this.scope;
    const name = toText(values.get('var')) || 'each';
    const statusName = toText(values.get('varStatus')) || 'forEachStatus';
    Object.assign(piece.variables, { name, statusName });
    this.fillFrom(this.info, piece, before);
  }
}

/** The `<apply>` elements that are being filled, from the outside in. Filling never waits, so one list serves all. */
const filling: ApplyRegion[] = [];

/** `<apply>`: a template or a page, with the other attributes as variables. It is made anew when one of them changes. */
export class ApplyRegion extends ShadowRegion {
  private version = 0;

  protected override take(key: string, value: unknown): void {
    super.take(key, value);
    this.version++;
  }

  protected elements(): readonly unknown[] {
    return [this.version];
  }

  protected fill(piece: Piece, before: Component | null): void {
    const { values, self } = this.scope;
    const [name, uri] = [toText(values.get('template')), toText(values.get('templateURI'))];
    if (name && uri) throw new UiException('<apply> takes template or templateURI, not both.');
    const limit = self.desktop!.webApp.limits.includeDepth;
    if (filling.length >= limit)
      throw new LimitException('Templates are applied inside each other too deeply', 'includeDepth', limit);
    piece.variables.arg = this.arguments();
    filling.push(this);
    try {
      if (uri) this.fillFromPage(uri, piece, before);
      else this.fillFromTemplate(name, piece, before);
    } finally {
      filling.pop();
    }
  }

  private arguments(): NamedValues {
    const { values, references } = this.scope;
    const referred = Array.from(
      references ?? [],
      ([name, { expression }]) => [name, expression.evaluate(this.scope)] as const,
    );
    const given = [...values, ...referred].filter(([name]) => name !== 'template' && name !== 'templateURI');
    return new NamedValues([...(this.arg ?? []), ...given]);
  }

  private fillFromPage(uri: string, piece: Piece, before: Component | null): void {
    const { pageDefinition: from, location } = this.info;
    const { loader } = from;
    const args = piece.variables.arg!;
    for (const [name, value] of new URLSearchParams(splitUri(uri)[1])) args.set(name, value);
    try {
      void loader.createPage(
        currentExecution()!,
        loader.definitionOf({ uri }, from),
        this.targetFor(piece, before, args),
        false,
      );
    } catch (error) {
      if (!(error instanceof MissingPartException)) throw located(error, location);
      loader.skip(error.locate(location));
    }
  }

  /** A layout may apply a template that its user writes after the `<apply>` of that layout. */
  private static templateNamed(name: string): Template | null {
    for (const { info, scope } of filling.toReversed()) {
      const template = templateNear(info, scope.self, name);
      if (template) return template;
    }
    return null;
  }

  /** With no name, it is the template that has none, or else the element's own children. */
  private fillFromTemplate(name: string, piece: Piece, before: Component | null): void {
    const { info, scope } = this;
    const template = name
      ? ApplyRegion.templateNamed(name)
      : ((info.nodes.find((node) => node instanceof TemplateInfo && !node.name) as
          TemplateInfo | undefined) ?? info);
    if (!template) return info.pageDefinition.loader.skip(missingTemplate(scope.self, name, info.location));
    const source = template instanceof EvaluatedTemplate ? template.info : template;
    if (source instanceof TemplateInfo || source === info) {
      const target = this.targetFor(piece, before, piece.variables.arg);
      void info.pageDefinition.loader.createChildren(
        currentExecution()!,
        source as TemplateInfo,
        target,
        false,
      );
    } else {
      for (const component of source.create(this.parent, before, piece.variables))
        if (!piece.nodes.includes(component)) piece.add(component);
    }
  }
}

const misplaced: ShadowElement = ({ tag }) => {
  throw new UiException(`<${tag}> belongs directly in <choose>.`);
};

export const shadowElements: Record<string, ShadowElement> = {
  if: (info, place) => new IfRegion(info, place).start(place.before),
  choose: (info, place) => new ChooseRegion(info, place).start(place.before),
  forEach: (info, place) => new ForEachRegion(info, place).start(place.before),
  apply: (info, place) => new ApplyRegion(info, place).start(place.before),
  when: misplaced,
  otherwise: misplaced,
};
