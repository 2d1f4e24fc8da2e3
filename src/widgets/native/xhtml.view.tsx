import type { ComponentChildren } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Attributes } from './attributes.client.js';
import { canFlex } from './flex.client.js';
import { drawTag } from './tag.client.js';
import type { XhtmlElement } from './xhtml.js';

type XhtmlWidget = WidgetOf<XhtmlElement, { domAttributes: Attributes | null }>;

/** Every other property is the attribute of its name. */
const NOT_ATTRIBUTES = /^(\$.*|id|visible|mold|autag|htmlTag|sclass|textContent)$/;

function attributesOf(widget: XhtmlWidget): Attributes {
  const { props } = widget;
  const attributes: Record<string, string> = { ...props.domAttributes, id: widget.uuid };
  for (const [name, value] of Object.entries(props)) {
    if (!NOT_ATTRIBUTES.test(name) && (value === true || typeof value === 'string'))
      attributes[name] = value === true ? '' : value;
  }
  const names = classes(
    props.sclass,
    canFlex(props.htmlTag) && flexClass(widget),
    !props.visible && 'z-hidden',
  );
  return names ? { ...attributes, class: names } : attributes;
}

function send(widget: XhtmlWidget, { target, currentTarget }: Event): void {
  if (target !== currentTarget) return;
  const { type, checked, value } = target as HTMLInputElement;
  if (type === 'checkbox' || type === 'radio')
    widget.fire('onCheck', { checked }, { writes: { checked }, toServer: type === 'radio' });
  else if (type !== 'file') widget.fire('onChange', { value }, { writes: { value } });
}

export default function XhtmlView(widget: XhtmlWidget): ComponentChildren {
  const { htmlTag: name, textContent } = widget.props;
  const texts =
    name === 'script' || name === 'title'
      ? widget.children.map((child) => widget.watch(child).props.value as string)
      : [];
  const isField = name === 'input' || name === 'textarea' || name === 'select';
  return drawTag({
    name,
    widget,
    attributes: attributesOf(widget),
    text: (textContent ?? '') + texts.join(''),
    children: [textContent, drawChildren(widget)],
    isSvg: widget.parent?.element instanceof SVGElement,
    listeners: isField ? { onChange: (event: Event) => send(widget, event) } : undefined,
  });
}
