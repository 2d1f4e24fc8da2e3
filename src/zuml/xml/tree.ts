import type { SourceLocation } from '../../core/errors.js';

export interface XmlName {
  /** As written, such as `n:div`. */
  readonly name: string;
  /** Empty when there is none. */
  readonly prefix: string;
  readonly localName: string;
  /** Empty when there is none, as for every attribute without a prefix. */
  readonly namespace: string;
}

export interface XmlAttribute extends XmlName {
  /** As XML normalises it: line ends and tabs are spaces. */
  readonly value: string;
  /** With entities resolved but line ends kept, as a handler needs it. */
  readonly rawValue: string;
  readonly location: SourceLocation;
  /** The first character inside the quotes. */
  readonly valueLocation: SourceLocation;
}

export interface XmlElement extends XmlName {
  readonly kind: 'element';
  /** In the order written, without the `xmlns` declarations. */
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlNode[];
  /** The opening `<`. */
  readonly location: SourceLocation;
}

/** A run of text and CDATA sections; comments between them are dropped. */
export interface XmlText {
  readonly kind: 'text';
  readonly text: string;
  readonly location: SourceLocation;
}

export interface XmlPseudoAttribute {
  readonly name: string;
  /** Null for a bare word, as in `<?import demo.Tools?>`. */
  readonly value: string | null;
  readonly location: SourceLocation;
  readonly valueLocation: SourceLocation;
}

export interface XmlInstruction {
  readonly kind: 'instruction';
  readonly name: string;
  readonly attributes: readonly XmlPseudoAttribute[];
  readonly location: SourceLocation;
}

export type XmlNode = XmlElement | XmlText | XmlInstruction;

export interface XmlDocument {
  readonly root: XmlElement;
  /** The root and the instructions around it, in the order written. */
  readonly children: readonly (XmlElement | XmlInstruction)[];
}
