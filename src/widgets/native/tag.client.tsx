import { h, type ComponentChildren } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { createScript, inLine, loadScript } from '../../client/extras/page-scripts.js';
import type { Widget } from '../../client/widget.js';
import { setAttributes, type Attributes } from './attributes.client.js';

export interface Tag {
  name: string;
  attributes: Attributes;
  /** All the text directly inside it. */
  text: string;
  children: ComponentChildren;
  /** The widget whose root it is. */
  widget?: Widget;
  isSvg?: boolean;
  /** Preact's own listeners. */
  listeners?: object;
}

export function addScript(attributes: Attributes, text: string): HTMLScriptElement {
  const script = createScript();
  inLine(() => {
    setAttributes(script, attributes);
    script.text = text;
    const loaded = loadScript(script);
    const loads =
      attributes.src &&
      !('nomodule' in attributes) &&
      /^(|module|\w+\/(java|ecma)script)$/i.test(script.type);
    return loads && !('async' in attributes) ? loaded : undefined;
  });
  return script;
}

function Script({ attributes, text }: Tag): null {
  useLayoutEffect(() => {
    const script = addScript(attributes, text);
    return () => script.remove();
  }, [attributes.src, text]);
  return null;
}

function Title({ text }: Tag): null {
  useLayoutEffect(() => void (document.title = text), [text]);
  return null;
}

/** The document has its `html`, `head` and `body` already, so these only pass on their attributes. */
function DocumentPart({ name, attributes, children, widget }: Tag): ComponentChildren {
  const { id, ...others } = attributes;
  const element =
    name === 'html' ? document.documentElement : name === 'body' ? document.body : document.head;
  useLayoutEffect(() => {
    // The engine keeps classes of its own there.
    const { class: names = '', ...rest } = others;
    const added = names.match(/\S+/g) ?? [];
    element.classList.add(...added);
    setAttributes(element, rest);
    return () => element.classList.remove(...added);
  });
  useLayoutEffect(() => {
    if (name === 'body') inLine(() => element.dispatchEvent(new Event('load')), true);
  }, []);
  return (
    <div id={id} style="display:contents" ref={widget?.attach}>
      {children}
    </div>
  );
}

export function drawTag(tag: Tag): ComponentChildren {
  const { attributes, widget } = tag;
  const name = tag.name.replace(/^z-(?=(html|head|body)$)/, '');
  if (name === 'script') return <Script {...tag} />;
  if (name === 'title' && !tag.isSvg) return <Title {...tag} />;
  if (name === 'zkhead') return null;
  if (name === 'html' || name === 'head' || name === 'body') return <DocumentPart {...tag} name={name} />;
  const ref = (element: HTMLElement | null): void => {
    if (!element) return;
    setAttributes(element, attributes);
    widget?.attach(element);
  };
  return h(name, { ref, ...tag.listeners }, tag.children);
}
