import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dist } from './files.js';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const FLOW = {
  if: 'It is made only if this holds.',
  unless: 'It is made only if this does not hold.',
  forEach: 'It is made once for each of these items.',
  forEachBegin: 'The index of the first item.',
  forEachEnd: 'The index of the last item.',
  forEachStep: 'The step from one item to the next.',
};
const OF_COMPONENTS = {
  ...FLOW,
  apply: 'Its composers.',
  use: 'Another class for it.',
  forward: 'Events to pass on, as in onClick=target.onSave.',
  fulfill: 'The event that its children wait for.',
  viewModel: "Its view model, as in @id('vm') @init('./Name.ts').",
  validationMessages: "The name of its view model's validation messages, as in @id('errors').",
  form: 'A draft of an object, which a command saves.',
  children: 'Items, for each of which its template "children" is made.',
  onCreate: 'The page has been made.',
};
/** The elements that stand for no component: what each does, and its own attributes. */
const SPECIAL = {
  zk: ['A group that leaves no component.', 'switch case choose when'],
  zscript: ['A script, in TypeScript.', 'src language deferred'],
  attribute: ['A property or handler with a long value.', 'name trim'],
  'custom-attributes': ['Sets attributes of a scope.', 'scope composite'],
  variables: ['Sets attributes of the ID space.', 'local composite'],
  template: ['Markup for later.', 'name src var status'],
  if: ['Makes its children while the test holds.', 'test'],
  choose: ['Makes the first branch that holds.', ''],
  when: ['A branch of <choose>.', 'test'],
  otherwise: ['The last branch of <choose>.', ''],
  forEach: ['Makes its children for each item.', 'items begin end step var varStatus'],
  apply: ['Makes a template or a page.', 'template templateURI'],
};

const escape = (text) => text.replaceAll(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const note = (text) =>
  text ? `<xs:annotation><xs:documentation>${escape(text)}</xs:documentation></xs:annotation>` : '';

/** Any value may also be an expression or a binding, so the choices only make suggestions. */
function attribute(name, description, choices) {
  const values = choices?.map((choice) => `<xs:enumeration value="${escape(choice)}"/>`).join('');
  const listed = `<xs:simpleType><xs:restriction base="xs:string">${values}</xs:restriction></xs:simpleType>`;
  const type = values
    ? `<xs:simpleType><xs:union memberTypes="xs:string">${listed}</xs:union></xs:simpleType>`
    : '';
  return `<xs:attribute name="${name}">${note(description)}${type}</xs:attribute>`;
}

function attributesOf(table) {
  const rows = [...table.properties.values()].filter(
    (row) => !row.internal && !row.readonly && !row.obsolete,
  );
  const choicesOf = (row) =>
    row.name === 'mold' ? table.molds : row.kind === 'flag' ? ['true', 'false'] : row.choices;
  return [
    ...Object.entries(OF_COMPONENTS).map(([name, description]) => [name, attribute(name, description)]),
    ...rows.map((row) => [row.name, attribute(row.name, row.description, choicesOf(row))]),
    ...[...table.events].map(([name, row]) => [name, attribute(name, row.description)]),
  ];
}

/** The XML Schema of the components among the framework's exports. */
export function schemaOf(exports) {
  const own = Object.values(exports).flatMap((type) => (type?.table?.spec?.tag ? type.table : []));
  const tables = [
    ...new Set([...own, ...own.flatMap((table) => (table.vocabulary ?? []).map((one) => one.table))]),
  ];
  // Most attributes are the same on many elements, so each is written once.
  const groups = new Map();
  const refer = (text) =>
    `<xs:attributeGroup ref="${groups.get(text) ?? groups.set(text, `a${groups.size}`).get(text)}"/>`;
  const element = (name, description, attributes, children) => {
    const listed = children?.map((tag) => `<xs:element ref="${tag}"/>`).join('');
    const content = `${listed ?? ''}<xs:any namespace="${children ? '##other' : '##any'}" processContents="lax"/>`;
    return `<xs:element name="${name}">${note(description)}<xs:complexType mixed="true"><xs:choice minOccurs="0" maxOccurs="unbounded">${content}</xs:choice>${[...new Map(attributes).values()].map(refer).join('')}<xs:anyAttribute processContents="skip"/></xs:complexType></xs:element>`;
  };
  const components = [...new Set(tables.map(({ tag }) => tag))].sort().map((tag) => {
    // One name may mean another element inside a <stage>.
    const [table, ...twins] = tables.filter((one) => one.tag === tag);
    const allowed =
      twins.length === 0 && table.children?.flatMap((name) => tables.filter((one) => one.is(name)));
    const isListed = allowed && !(table.textAs && allowed.length === 0);
    const children = isListed
      ? [...new Set(allowed.map((one) => one.tag)), ...Object.keys(SPECIAL)]
      : undefined;
    return element(tag, table.spec.description, [...twins, table].flatMap(attributesOf), children);
  });
  const special = Object.entries(SPECIAL).map(([name, [description, names]]) => {
    const attributes = [...Object.entries(FLOW), ...(names.match(/\w+/g) ?? []).map((one) => [one])];
    return element(
      name,
      description,
      attributes.map(([one, text]) => [one, attribute(one, text)]),
    );
  });
  const shared = [...groups].map(
    ([text, name]) => `<xs:attributeGroup name="${name}">${text}</xs:attributeGroup>`,
  );
  return [
    `<xs:schema ${XS} elementFormDefault="qualified">`,
    ...components,
    ...special,
    ...shared,
    '</xs:schema>\n',
  ].join('\n');
}

export async function writeSchema() {
  writeFileSync(join(dist, 'zul.xsd'), schemaOf(await import(pathToFileURL(join(dist, 'index.js')).href)));
  writeFileSync(
    join(dist, 'zul-namespace.xsd'),
    `<xs:schema ${XS} targetNamespace="http://www.zkoss.org/2005/zul"><xs:include schemaLocation="zul.xsd"/></xs:schema>\n`,
  );
}
