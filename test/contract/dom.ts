import type { Page } from 'playwright-core';
import { settled } from '../support/waiting.js';

/** The page as text, with what differs between two equal pages (uuids, the order of attributes) evened out. */
export function printDom(page: Page): Promise<string> {
  return page.evaluate(async () => {
    // Views that measure have done so by the next frame.
    await afterRealFrame();
    // A chart is laid out by the server, once it has been told the size.
    for (let isBusy = true; isBusy; await afterRealFrame()) {
      isBusy = document.documentElement.matches('.z-busy');
      if (!isBusy && !document.querySelector('.z-charts-box')) break;
    }
    // An error box is placed later than it is drawn.
    for (let left = 100; left > 0 && document.querySelector('.z-errorbox:not([style*="left"])'); left--)
      await afterRealFrame();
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
