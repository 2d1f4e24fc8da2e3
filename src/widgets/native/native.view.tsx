import { h, type ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { draw } from '../../client/draw.js';
import { classes, flexClass } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { setAttributes, type Attributes } from './attributes.client.js';
import { canFlex } from './flex.client.js';
import type { HtmlNativeComponent } from './native.js';
import { withoutHandlers, writtenAttributes } from './parse.client.js';
import { drawTag } from './tag.client.js';

type NativeWidget = WidgetOf<HtmlNativeComponent, { domAttributes: Attributes | null }>;

const SLOT = 'z-child ';

/** Its whole markup, with a comment in the place of each component. A comment may stand anywhere, also in a table. */
function markupOf(widget: NativeWidget): string {
  const { htmlTag, prologContent, epilogContent } = widget.props;
  const inner = widget.children.map((child) =>
    child.props.piece ? child.props.prologContent : `<!--${SLOT}${child.key}-->`,
  );
  const markup = prologContent + inner.join('') + epilogContent;
  return htmlTag ? `<${htmlTag}>${markup}</${htmlTag}>` : markup;
}

function parse(markup: string): DocumentFragment {
  const template = document.createElement('template');
  template.innerHTML = withoutHandlers(markup);
  return template.content;
}

/** The markup's own elements, with the components in their places and nothing around either. */
export default function NativeView(widget: NativeWidget): ComponentChildren {
  const markup = markupOf(widget);
  const fragment = useMemo(() => parse(markup), [markup]);
  const children = new Map<string, Widget>(widget.children.map((child) => [SLOT + child.key, child]));

  const drawNode = (node: Node): ComponentChildren => {
    if (node instanceof Comment) return draw(children.get(node.data));
    if (!(node instanceof Element)) return node.textContent;
    const isRoot = node === fragment.firstElementChild;
    const written = writtenAttributes(node);
    const attributes = isRoot ? { ...written, ...widget.props.domAttributes } : written;
    const holdsOnlyComponents = node.childElementCount === 0 && !node.textContent.trim();
    if (holdsOnlyComponents && canFlex(node.localName)) {
      const held = [...node.childNodes].flatMap((child) => children.get(child.nodeValue!) ?? []);
      const flex = flexClass(widget, held);
      if (flex) attributes.class = classes(attributes.class, flex);
    }
    if (node instanceof HTMLTemplateElement) {
      const ref = (element: Element | null): void => void (element && setAttributes(element, attributes));
      return h('template', { ref, dangerouslySetInnerHTML: { __html: node.innerHTML } });
    }
    return drawTag({
      name: node.localName,
      attributes,
      text: node.childElementCount === 0 ? node.textContent : '',
      children: [...node.childNodes].map(drawNode),
      widget: isRoot ? widget : undefined,
      isSvg: node instanceof SVGElement,
    });
  };
  return widget.props.visible ? [...fragment.childNodes].map(drawNode) : null;
}
