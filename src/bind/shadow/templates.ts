import type { Component } from '../../core/component.js';
import { didYouMean, UiException, type SourceLocation } from '../../core/errors.js';
import { isPage, type IdSpace } from '../../core/id-space.js';
import type { Template } from '../../core/template.js';
import { shownParent } from '../../core/walk.js';
import { TemplateInfo } from '../../zuml/model/infos.js';
import type { NodeInfo } from '../../zuml/model/node-info.js';
import { componentAt } from '../variables.js';

function* tablesAround(self: IdSpace): Generator<ReadonlyMap<string, Template> | undefined> {
  if (isPage(self)) yield self._templates;
  for (let current: Component | null = componentAt(self); current; current = shownParent(current)) {
    yield current._templates;
    if (!current._parent) yield current._page?._templates;
  }
}

/** The nearest template of that name, from a component outwards. */
export function templateAround(self: IdSpace, name: string): Template | null {
  for (const templates of tablesAround(self)) if (templates?.has(name)) return templates.get(name)!;
  return null;
}

/** The nearest template of that name in the markup around an element, also one that stands after it. */
export function templateNear(info: NodeInfo, self: IdSpace, name: string): Template | null {
  const within = (node: NodeInfo): TemplateInfo | undefined => {
    const isIt = (child: NodeInfo): child is TemplateInfo =>
      child instanceof TemplateInfo && child.name === name && child.isEffective(self);
    return (
      node.nodes.findLast(isIt) ??
      node.nodes
        .filter(({ kind }) => kind === 'zk')
        .map(within)
        .find(Boolean)
    );
  };
  for (let node: NodeInfo | null = info; node; node = node.parent) {
    const found = within(node);
    if (found) return found.templateFor(self);
  }
  return templateAround(self, name);
}

export function missingTemplate(self: IdSpace, name: string, location: SourceLocation): UiException {
  const known = [...tablesAround(self)].flatMap((templates) => [...(templates?.keys() ?? [])]);
  const advice = didYouMean(name, known) || ` Add <template name="${name}"> here or further out.`;
  return new UiException(`There is no template "${name}".${advice}`, { location });
}
