import type * as Postcss from 'postcss';
import { didYouMean, TextException, UiException } from '../../core/errors.js';
import { cached } from '../../format/cache.js';
import type { Changes } from '../scene/attributes.js';
import type { Declaration, Keyframe, RuleSheet } from '../scene/rules.js';
import { declarationsOf, fixedChanges } from './declarations.js';
import { headsOf } from './selectors.js';
import { require } from './terms.js';

type Node = Postcss.ChildNode;

class Reader {
  private readonly namedAnimations: [name: string, node: Node][] = [];

  constructor(private readonly text: string) {}

  root(): Postcss.Root {
    const { parse, CssSyntaxError } = require('postcss') as typeof Postcss;
    try {
      // With no map, a comment in the text cannot make it read a file.
      return parse(this.text, { map: { prev: false } });
    } catch (error) {
      if (!(error instanceof CssSyntaxError)) throw error;
      throw new TextException(`${error.reason}.`, this.text, error.input?.offset ?? 0);
    }
  }

  sheet(): RuleSheet {
    const sheet: RuleSheet = { rules: [], keyframes: [] };
    this.each(this.root(), (node) => {
      if (node.type === 'rule') {
        const heads = headsOf(node.selector);
        const declarations = this.declarations(node);
        sheet.rules.push(...heads.map((head) => ({ ...head, declarations })));
      } else if (node.type === 'atrule' && node.name === 'keyframes' && node.params) {
        sheet.keyframes.push([node.params, this.keyframes(node)]);
      } else throw new UiException('Expected a rule with a selector, or @keyframes with a name.');
    });
    const known = sheet.keyframes.map(([name]) => name);
    for (const [name, node] of this.namedAnimations)
      if (name !== 'none' && !known.includes(name))
        throw this.at(node, `There are no @keyframes "${name}".${didYouMean(name, known)}`);
    return sheet;
  }

  /** Reads each child, and gives a mistake that child's place. */
  each(parent: Postcss.Container, read: (node: Node) => void): void {
    for (const node of parent.nodes ?? []) {
      try {
        if (node.type !== 'comment') read(node);
      } catch (error) {
        if (!(error instanceof UiException) || error instanceof TextException) throw error;
        const isValue = node.type === 'decl' && error.reason.startsWith('expected');
        throw this.at(node, isValue ? `Wrong value for "${node.prop}": ${error.reason}` : error.reason);
      }
    }
  }

  private at(node: Node, problem: string): TextException {
    return new TextException(problem, this.text, node.source?.start?.offset ?? 0);
  }

  private declarations(rule: Postcss.Rule): Declaration[] {
    const declarations: Declaration[] = [];
    this.each(rule, (node) => {
      if (node.type !== 'decl')
        throw new UiException('Rules cannot be nested. Is a "}" missing before this one?');
      if (node.important) throw new UiException('Rules have no !important. Use a more specific selector.');
      for (const declaration of declarationsOf(node.prop, node.value)) {
        const [name, terms] = declaration;
        const isInKeyframe = rule.parent?.type === 'atrule';
        if (
          isInKeyframe &&
          /^(var|transition|animation)-/.test(name) &&
          node.prop !== 'animation-timing-function'
        )
          throw new UiException(`"${node.prop}" has no effect in a keyframe.`);
        if (name === 'animation-name')
          for (const term of terms) if (typeof term === 'string') this.namedAnimations.push([term, node]);
        declarations.push(declaration);
      }
    });
    return declarations;
  }

  /** In order, and always with a first and a last. */
  private keyframes(parent: Postcss.AtRule): Keyframe[] {
    const frames = new Map<number, Declaration[]>().set(0, []).set(1, []);
    this.each(parent, (node) => {
      if (node.type !== 'rule') throw new UiException('Expected a keyframe, such as 50% { x: 10 }.');
      for (const word of node.selectors) {
        const percent = word === 'from' ? 0 : word === 'to' ? 100 : Number(/^([\d.]+)%$/.exec(word)?.[1]);
        if (!(percent <= 100))
          throw new UiException(`"${word}" is no keyframe. Use from, to, or 0% to 100%.`);
        frames.set(percent / 100, [...(frames.get(percent / 100) ?? []), ...this.declarations(node)]);
      }
    });
    return [...frames]
      .map(([offset, declarations]) => ({ offset, declarations }))
      .sort((a, b) => a.offset - b.offset);
  }
}

// Cached, so that a page's text is parsed once and not for each of its desktops.

export const parseSheet = cached((text: string): RuleSheet => new Reader(text).sheet());

/** The attributes that a shape's `style` sets. */
export const parseStyle = cached((text: string): Changes => {
  const reader = new Reader(text);
  const changes: Changes = {};
  reader.each(reader.root(), (node) => {
    if (node.type !== 'decl')
      throw new UiException('Expected declarations, such as "fill: red; stroke: black".');
    Object.assign(changes, fixedChanges(node.prop, node.value));
  });
  return changes;
});

export const parseTransform = cached((text: string): Changes => fixedChanges('transform', text));
