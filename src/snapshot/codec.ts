import { deserialize, serialize } from 'node:v8';
import Big from 'big.js';
import { scriptOriginOf, type CompiledScript, type ScriptScope } from '../zuml/script/index.js';

/** Saves one kind of value as a few parts, from which it can be found or made again. */
export interface Codec {
  /** Its name in the snapshot. */
  name: string;
  /**
   * Null for a value of another kind. The parts are saved like any other values. To refuse a value, it throws a
   * `SnapshotException` whose text goes on from "it …".
   */
  partsOf(value: object): unknown[] | null;
  /** By then the parts have their own fields. If it throws, it is tried again after the other codecs. */
  make(...parts: never[]): unknown;
}

interface SelfSaving {
  toSnapshot?(): unknown;
  constructor: { fromSnapshot?(data: unknown): unknown };
}

/** The codecs that need no application. */
export const VALUE_CODECS: readonly Codec[] = [
  {
    name: 'big',
    partsOf: (value) => (value instanceof Big ? [value.toString()] : null),
    make: (text: string) => new Big(text),
  },
  {
    name: 'url',
    partsOf: (value) => (value instanceof URL ? [value.href] : null),
    make: (href: string) => new URL(href),
  },
  {
    name: 'script',
    partsOf(value) {
      const origin = typeof value === 'function' ? scriptOriginOf(value) : null;
      return origin && [origin.script, origin.name, origin.scope];
    },
    make: (script: CompiledScript, name: string, scope: ScriptScope) => script.recreate(name, scope),
  },
  {
    // For a class whose state is private: `toSnapshot()` gives plain data, and `static fromSnapshot(data)` takes it.
    name: 'own',
    partsOf(value: SelfSaving) {
      const isSelfSaving = typeof value.toSnapshot === 'function' && 'fromSnapshot' in value.constructor;
      return isSelfSaving ? [value.constructor, serialize(value.toSnapshot!())] : null;
    },
    make: (type: SelfSaving['constructor'], data: Buffer) => type.fromSnapshot!(deserialize(data)),
  },
];
