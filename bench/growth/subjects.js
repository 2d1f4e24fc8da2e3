// What grows. `build` gets a parent on the page, the texts in random order and the web root.
// `server` and `browser` give the smaller of the two sizes there.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import * as zk from '../../dist/index.js';
import { compareTexts } from './texts.js';

const idOf = (text) => `n${text.slice(1)}`;
const labelOf = (text) => new zk.Label(text);
const namedLabelOf = (text) => new zk.Label({ id: idOf(text), value: text });
const firstText = (component) => (component.firstChild ? firstText(component.firstChild) : component.value);
const byText = (first, second) => compareTexts(firstText(first), firstText(second));

function append(parent, child) {
  parent.appendChild(child);
  return child;
}

const sortChildren = (parent) => zk.Components.sort(parent.children, byText);
const sortByHeader = (mesh) => mesh.firstChild.firstChild.sort(true);
const fromPage = (path) => (parent, texts) => zk.Executions.createComponents(path, parent, { texts });

/** Each page is new, so it is read and parsed, and the application keeps it. */
const fromMarkup = (write) => (parent, texts, root) => {
  const path = `/${randomUUID()}.zul`;
  writeFileSync(root + path, write(texts));
  fromPage(path)(parent, texts);
};

/** One level for each digit, so that no component has more than ten children. */
function buildByDigits(parent, texts) {
  const boxes = new Map([['#', append(parent, new zk.Div())]]);
  const boxFor = (prefix) => {
    if (!boxes.has(prefix)) boxes.set(prefix, append(boxFor(prefix.slice(0, -1)), new zk.Div()));
    return boxes.get(prefix);
  };
  for (const text of texts) boxFor(text.slice(0, -1)).appendChild(labelOf(text));
}

function sortEveryLevel(parent) {
  for (const child of parent.children.toArray()) if (child.firstChild) sortEveryLevel(child);
  sortChildren(parent);
}

function replaceEverySecond(parent) {
  for (const old of parent.children.filter((_, index) => index % 2 === 1))
    zk.Components.replace(old, old.clone());
}

function meshWithHeader(parent, Mesh, Heads, Header) {
  const mesh = append(parent, new Mesh({ height: '400px' }));
  append(mesh, new Heads()).appendChild(new Header({ label: 'Text', sort: 'auto' }));
  return mesh;
}

function levelOf(text) {
  const level = new zk.Div({ id: idOf(text) });
  level.appendChild(labelOf(text));
  return level;
}

export const SUBJECTS = [
  {
    name: 'Components, ten to a parent',
    server: 2000,
    browser: 1000,
    build: buildByDigits,
    sort: sortEveryLevel,
  },
  {
    name: 'Siblings, appended',
    server: 5000,
    browser: 1000,
    build(parent, texts) {
      const list = append(parent, new zk.Div());
      for (const text of texts) list.appendChild(labelOf(text));
    },
    sort: sortChildren,
    replace: replaceEverySecond,
  },
  {
    name: 'Siblings with ids, each added and removed at the front',
    server: 2000,
    build(parent, texts) {
      const list = append(parent, new zk.Div());
      for (const text of texts) list.children.add(0, namedLabelOf(text));
    },
    sort: sortChildren,
    detach(list) {
      while (list.firstChild) list.children.remove(0);
      list.detach();
    },
  },
  {
    name: 'Rows of a grid',
    server: 1000,
    browser: 200,
    build(parent, texts) {
      const rows = append(meshWithHeader(parent, zk.Grid, zk.Columns, zk.Column), new zk.Rows());
      for (const text of texts) append(rows, new zk.Row()).appendChild(labelOf(text));
    },
    sort: sortByHeader,
  },
  {
    name: 'Rows of a listbox',
    server: 1000,
    browser: 200,
    build(parent, texts) {
      const listbox = meshWithHeader(parent, zk.Listbox, zk.Listhead, zk.Listheader);
      for (const text of texts) listbox.appendChild(new zk.Listitem(text));
    },
    sort: sortByHeader,
    replace: replaceEverySecond,
  },
  {
    name: 'Rows of a tree',
    server: 1000,
    browser: 200,
    build(parent, texts) {
      const items = append(meshWithHeader(parent, zk.Tree, zk.Treecols, zk.Treecol), new zk.Treechildren());
      for (const text of texts) items.appendChild(new zk.Treeitem(text));
    },
    sort: sortByHeader,
  },
  {
    name: 'Rows of a model',
    server: 5000,
    build: fromPage('/model.zul'),
    sort: sortByHeader,
  },
  {
    name: 'Bindings',
    server: 1000,
    browser: 1000,
    build(parent, texts) {
      const view = zk.Executions.createComponents('/bound.zul', parent);
      view.getAttribute('vm').lines = texts.map((text) => ({ text }));
    },
    sort: (view) => view.getAttribute('vm').lines.sort((a, b) => compareTexts(a.text, b.text)),
    replace(view) {
      const vm = view.getAttribute('vm');
      vm.lines = vm.lines.map((line, index) => (index % 2 === 1 ? { ...line } : line));
    },
  },
  {
    name: 'Depth, with ids, from the top down',
    server: 1000,
    browser: 50,
    build: (parent, texts) => texts.reduce((outer, text) => append(outer, levelOf(text)), parent),
  },
  {
    name: 'Depth, with ids, from the bottom up',
    server: 1000,
    build: (parent, texts) =>
      parent.appendChild(texts.map(levelOf).reduceRight((inner, outer) => append(outer, inner).parent)),
  },
  {
    name: 'Markup, elements parsed',
    server: 1000,
    build: fromMarkup((texts) => {
      const elements = texts.map((text) => `<label id="${idOf(text)}" value="${text}"/>`);
      return `<div>${elements.join('\n')}</div>`;
    }),
    sort: sortChildren,
  },
  {
    name: 'Markup, levels parsed',
    server: 49,
    build: fromMarkup((texts) => {
      const starts = texts.map((text, at) => `<div id="${idOf(text)}"><label value="\${arg.texts[${at}]}"/>`);
      return starts.join('') + '</div>'.repeat(texts.length);
    }),
  },
  {
    name: 'Markup, turns of forEach',
    server: 1000,
    build: fromPage('/repeated.zul'),
    sort: sortChildren,
  },
];
