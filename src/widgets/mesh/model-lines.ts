import type { Component } from '../../core/component.js';
import { UiException } from '../../core/errors.js';
import { toText } from '../../core/property.js';
import { GroupPart, GroupVariables, type AbstractGroupsModel } from '../../models/groups-model.js';
import { createFromTemplate, ItemVariables, templateFor } from '../../models/item-variables.js';
import type { ModelChanges } from '../../models/model-link.js';
import { rendererRow, renderWith, type Renderer } from '../../models/renderer.js';
import { RenderedItems, type RenderedItem } from '../../models/rendered-items.js';
import { isGroup } from './grouping.js';
import { Line } from './line.js';
import type { Mesh } from './mesh.js';

// Making the lines for a model's elements.

export function rendererProperty<L>(): ReturnType<typeof rendererRow<Renderer<L>>> {
  return rendererRow('Renderer', "Fills the row of each of the model's elements, in place of a template.");
}

/** The parent of lines: `rows`, a listbox or a `treechildren`. */
export type LineParent = Component & { _rendered?: RenderedItems };
type Elements = { readonly length: number; get(index: number): unknown };

function onlyLine(mesh: Mesh, made: Component[]): Line {
  const [line] = made;
  if (made.length === 1 && line instanceof Line) return line;
  for (const one of made) one.detach();
  const wanted = mesh._newLine('line').table.tag;
  throw new UiException(
    `The template of ${mesh.toString()} must make exactly one <${wanted}> for an element, and it made ${made.length}.`,
  );
}

function createLine(mesh: Mesh, parent: LineParent, entry: ItemVariables, before: Component | null): Line {
  const part = entry.each instanceof GroupPart ? entry.each : null;
  const groups = mesh.modelLink!.model as AbstractGroupsModel;
  const variables = part ? new GroupVariables(part, groups) : entry;
  const { each } = variables;
  const renderer = mesh._renderer as Renderer<Line> | null;
  const name = part ? `model:${part.kind}` : 'model';
  const template = renderer ? null : templateFor(mesh, name, variables, mesh._lineParent());
  const last = before ? before.previousSibling : parent.lastChild;
  try {
    const line = template
      ? onlyLine(mesh, createFromTemplate(template, variables, parent, before))
      : mesh._newLine(part?.kind ?? 'line');
    if (!template) parent.insertBefore(line, before);
    if (part && isGroup(line)) line.open = groups.isGroupOpened(part.groupIndex);
    line._entry = entry;
    mesh._adopt(line);
    if (renderer) renderWith(renderer, line, variables);
    else if (!template) mesh._label(line, toText(each));
    if (!renderer) line.value ??= each;
    return line;
  } catch (error) {
    // Half a row would otherwise stay for good.
    const made = before ? before.previousSibling : parent.lastChild;
    if (made !== last) made?.detach();
    throw error;
  }
}

/** Has the parent hold the lines for the elements from `from` up to `to`, and no others. */
export function syncLines(
  mesh: Mesh,
  parent: LineParent,
  list: Elements,
  [from, to]: readonly [number, number],
  dirty?: ModelChanges['dirty'],
): Line[] {
  // As in ZK, a model's lines take the place of those that the page declares.
  if (!parent._rendered)
    for (const child of parent.children.toArray()) if (child instanceof Line) child.detach();
  const rendered = (parent._rendered ??= new RenderedItems());
  const create = (entry: ItemVariables, before: Component | null): Line[] => [
    createLine(mesh, parent, entry, before),
  ];
  rendered.sync({ list, from, to, dirty, parent, before: mesh._endOfLines(), create });
  return rendered.items.map(({ components }) => components[0] as Line);
}

const indexes = new WeakMap<readonly RenderedItem[], Map<number, Line>>();

/** The line for an element. One that was not rendered is made offstage, and lasts until the next `syncLines`. */
export function lineAt(mesh: Mesh, parent: LineParent, list: Elements, index: number): Line {
  const items = (parent._rendered ??= new RenderedItems()).items as RenderedItem[];
  let byIndex = indexes.get(items);
  if (!byIndex) {
    byIndex = new Map(items.map(({ variables, components }) => [variables.index, components[0] as Line]));
    indexes.set(items, byIndex);
  }
  let line = byIndex.get(index);
  if (line) return line;
  const variables = new ItemVariables(list.get(index), index, list);
  line = createLine(mesh, parent, variables, mesh._endOfLines());
  line.offstage = true;
  items.push({ variables, components: [line] });
  byIndex.set(index, line);
  return line;
}
