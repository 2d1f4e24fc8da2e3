import type { Page } from 'playwright-core';
import { settled } from '../support/waiting.js';

/** Waits for a whole frame in which the page has not changed and has not been waiting for the server. */
function atRest(page: Page): Promise<void> {
  return page.evaluate(async () => {
    const root = document.documentElement;
    let hasChanged: boolean;
    const changes = new MutationObserver(() => (hasChanged = true));
    changes.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    do {
      hasChanged = false;
      // The last thing that a frame does is to report intersections, to the page's own observers first.
      await new Promise<void>((resolve) => {
        const sight = new IntersectionObserver(() => {
          sight.disconnect();
          setTimeout(resolve);
        });
        sight.observe(root);
      });
    } while (hasChanged || root.matches('.z-busy'));
    changes.disconnect();
  });
}

/** The page as text, with what differs between two equal pages (uuids, the order of attributes) evened out. */
export async function printDom(page: Page): Promise<string> {
  await atRest(page);
  return page.evaluate(() => {
    const print = (node: Node, indent: string): string => {
      if (!(node instanceof Element))
        return node.textContent ? `${indent}${JSON.stringify(node.textContent)}\n` : '';
      const attributes = [...node.attributes]
        .filter(({ name, value }) => value || (name !== 'style' && name !== 'class'))
        .filter(({ name }) => !(node instanceof HTMLInputElement && (name === 'value' || name === 'checked')))
        .map(
          ({ name, value }) =>
            `${name}=${JSON.stringify(name === 'style' ? (node as HTMLElement).style.cssText : value)}`,
        );
      const isField = node.matches('input, textarea, select');
      const { value, checked, indeterminate } = node as HTMLInputElement;
      const state = isField ? ` ${JSON.stringify({ value, checked, indeterminate })}` : '';
      const children = [...node.childNodes].map((child) => print(child, `${indent} `));
      return `${indent}<${node.localName} ${attributes.sort().join(' ')}>${state}\n${children.join('')}`;
    };
    const numbers = new Map<string, number>();
    return print(document.querySelector('.z-page')!, '').replaceAll(/z[\da-z]+_[\da-z]+/g, (uuid) => {
      if (!numbers.has(uuid)) numbers.set(uuid, numbers.size);
      return `#${numbers.get(uuid)}`;
    });
  });
}

/** The same, once the page has stopped changing. It takes several frames more. */
export async function printRestingDom(page: Page): Promise<string> {
  for (let earlier = null; ;) {
    await settled(page);
    const printed = await printDom(page);
    if (printed === earlier) return printed;
    earlier = printed;
  }
}
