import type { Widget } from '../../client/widget.js';
import { setAttributes } from './attributes.client.js';
import { withoutHandlers, writtenAttributes } from './parse.client.js';
import { addScript } from './tag.client.js';

/** Fills an `<html>` whose trusted markup has scripts, handlers or `javascript:` links, so that they run as in native markup. */
export default function fillScripted(widget: Widget, root: HTMLElement): () => void {
  const template = document.createElement('template');
  template.innerHTML = withoutHandlers(widget.props.scriptedMarkup as string);
  const scripts: Element[] = [];
  for (const element of template.content.querySelectorAll('*')) {
    if (element.localName !== 'script') setAttributes(element, writtenAttributes(element));
    else {
      scripts.push(addScript(writtenAttributes(element), element.textContent));
      element.remove();
    }
  }
  const nodes = [...template.content.childNodes, ...scripts];
  root.append(template.content);
  return () => nodes.forEach((node) => node.remove());
}
