import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Component } from './component.js';

const manual = readFileSync(new URL('../../docs/zk-members.md', import.meta.url), 'utf8');
const rows = manual.slice(0, manual.indexOf('## Deliberate differences')).match(/^\| `.*/gm);
const namesIn = (column) => rows.flatMap((row) => row.split('|')[column].match(/\w+/g) ?? []);

test("each of ZK's members that the manual lists is a method or a constant of Component", () => {
  const exists = (name) =>
    /^[A-Z_]+$/.test(name)
      ? typeof Component[name] === 'number'
      : typeof Component.prototype[name] === 'function';
  expect(namesIn(1).length).toBeGreaterThan(100);
  expect(namesIn(1).filter((name) => !exists(name))).toEqual([]);
});

test('each other name that the manual gives for one exists too', () => {
  expect(namesIn(2).filter((name) => !(name in Component.prototype))).toEqual([]);
});

test('a component has no extra controls', () => {
  expect(new Component().getExtraCtrl()).toBeNull();
});
