import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { prop, toText, type Property } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { XulElement } from '../base/xul-element.js';
import { Caption } from './caption.js';

const BORDERS = new Map([
  ['true', 'normal'],
  ['false', 'none'],
  ['0', 'none'],
]);

/** As in ZK, any word is taken, and all but `none` give a border. */
export function borderRow(fallback: 'none' | 'normal'): Property<string, unknown> {
  const row = prop.text('`normal` for a border, or `none`.', {
    default: fallback,
    samples: ['normal', 'none'],
  });
  return { ...row, coerce: (value) => BORDERS.get(toText(value)) ?? toText(value ?? 'none') };
}

export const CONTENT_ROWS = {
  contentStyle: prop.optionalText('Inline CSS for its body.', {
    language: 'style',
    samples: ['color: rgb(1, 2, 3)'],
  }),
  contentSclass: prop.optionalText('CSS classes for its body.'),
};

/** A container with a heading: a title, a `<caption>` child, or both. */
export class Captioned extends define(XulElement, {
  view: 'captioned',
  argument: 'title',
  single: ['caption'],
  properties: {
    title: prop.text('Its heading.'),
    caption: prop.computed<Caption | null>('Caption | null', 'Its caption.'),
  },
}) {
  override get caption(): Caption | null {
    return this.firstChild instanceof Caption ? this.firstChild : null;
  }

  /** The caption is always the first child. */
  override insertBefore(child: Component, reference: Component | null): boolean {
    if (child instanceof Caption) return super.insertBefore(child, this.firstChild);
    return super.insertBefore(
      child,
      reference && reference === this.caption ? reference.nextSibling : reference,
    );
  }

  /** What it would have to be for a user to cause the request, such as `closable`; null if it is that. */
  protected lacks(_request: AuRequest): string | null {
    return null;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const lacking = this.lacks(request);
    if (lacking) throw new RefusedEventException(`${this.toString()} is not ${lacking}.`);
    return super.service(request, everError);
  }
}
