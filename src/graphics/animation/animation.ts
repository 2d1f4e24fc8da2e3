import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop, toText, type Property } from '../../core/property.js';
import { parseSheet } from './sheet.js';

/** A row for animation rules, which are checked when they are set. */
export function rulesRow(description: string): Property<string | null, unknown> {
  const coerce = (value: unknown): string | null => {
    const text = toText(value);
    if (!text.trim()) return null;
    parseSheet(text);
    return text;
  };
  return {
    ...prop.optionalText(description, { language: 'rules', samples: ['rect { opacity: 0.5 }'] }),
    coerce,
  };
}

export class Animation extends define(Component, {
  tag: 'animation',
  description: "Rules in the style of CSS that change and animate a stage's shapes, in the browser.",
  argument: 'content',
  textAs: 'content',
  children: [],
  parents: ['stage'],
  properties: {
    content: { ...rulesRow('The rules.'), wire: (text: string | null) => parseSheet(text!) },
  },
}) {}
