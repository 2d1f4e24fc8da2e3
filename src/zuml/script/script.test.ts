import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { located, MissingPartException, Source, UiException } from '../../core/errors.js';
import { readXml } from '../xml/index.js';
import { compileScript, JavaSyntaxException, scriptOriginOf } from './index.js';

function scopeOf(values = {}, modules = {}) {
  return {
    values,
    has: (name) => name in values || name in globalThis,
    get(name) {
      if (!this.has(name)) throw new UiException(`Unknown name "${name}".`);
      return name in values ? values[name] : globalThis[name];
    },
    set: (name, value) => void (values[name] = value),
    declare: (name, value) => void (values[name] = value),
    import: async (specifier) => modules[specifier] ?? Promise.reject(new Error(`No ${specifier}`)),
  };
}

const compile = (code, kind, file = 'a.zul') => compileScript(code, new Source(file, code).at(0), kind);
const handle = (code, scope = scopeOf()) => compile(code, 'handler').run(scope);

function declare(code, scope = scopeOf()) {
  compile(code, 'zscript', 'lib.zul').run(scope);
  return scope;
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

describe('a handler', () => {
  test.each([
    ['const n: number = a as number; n + 1', 2],
    ['({ a, b: [a] })', { a: 1, b: [1] }],
    ['[a, b] = [2, a]; ({ c = 5, ...d } = { e: 1 }); [a, b, c, d]', [2, 1, 5, { e: 1 }]],
    ['a++; a **= 3; a ||= 0; a', 8],
    ['for (k in { x: 1 }); for (v of [7]) {} k + v', 'x7'],
    ['[typeof nothing, typeof a, typeof(nothing)]', ['undefined', 'number', 'undefined']],
    ['let x = 1\nString(x)\nx++\n`${a}${x}` // done', '12'],
    ['new Intl.NumberFormat("en").format(a) + new Date(0).getTime()', '10'],
    ['structuredClone([a])', [1]],
    ['clearTimeout(setTimeout(() => {})); crypto.randomUUID().length', 36],
    ['if (a) return "early"; "late"', 'early'],
    ['if (!a) 1; else if (a) { 2 } else 3;;', 2],
    ['((f = () => a) => (b) => ({ c: f() + b }))()(2)', { c: 3 }],
    ['out: for (;;) { do continue; while (false); switch (a) { case a: break out } } a', 1],
    ['class A { static s = a; x = a; constructor(private y = a) {} get z() { return this.y } } new A().z', 1],
    ['function* g() { yield a; yield arguments[0] } [...g(2)]', [1, 2]],
    [
      'try { (() => { throw (0, new RangeError("r")); })() } catch (e) { return e.name + e.message }',
      'RangeErrorr',
    ],
    ['f = null; f?.(); this', undefined],
    ['', undefined],
  ])('%j gives %j', (code, result) => {
    expect(handle(code, scopeOf({ a: 1 }))).toEqual(result);
  });

  test('keeps its declarations to itself, and shares what it assigns without declaring', () => {
    const scope = scopeOf();
    handle('var a = 1; let b = 2; function c() {} class D {} e = a + b', scope);
    expect(scope.values).toEqual({ e: 3 });
  });

  test('asks the scope even for the name of a global, and lists its free names', () => {
    const script = compile('const x: Foo = performance.value; (y) => y + z; x ?? undefined', 'handler');
    expect([...script.freeNames]).toEqual(['performance', 'z']);
    expect(script.run(scopeOf({ performance: { value: 'good' } }))).toBe('good');
  });

  test.each([
    ['await 1', true],
    ['for await (const x of []);', true],
    ['import "m"', true],
    ['class A { [await 1]() {} }', true],
    ['async () => { await 1 }', false],
    ['import type { T } from "m"', false],
    ['() => import("m")', false],
  ])('%j awaits: %s', async (code, awaits) => {
    const script = compile(code, 'handler');
    const result = script.run(scopeOf({}, { m: {} }));
    expect([script.awaits, result instanceof Promise]).toEqual([awaits, awaits]);
    await result;
  });

  test('imports through the scope, before its first statement', async () => {
    const scope = scopeOf({}, { m: { default: 1, two: 2 } });
    const code =
      'const r = [a, b, all.two];\nimport a, { two as b } from "m"; import * as all from "m";\n[...r, (await import("m")).two]';
    expect(await handle(code, scope)).toEqual([1, 2, 2, 2]);
    expect(scope.values).toEqual({});
  });
});

describe('a zscript', () => {
  test('declares all that stands at its top level', () => {
    const { values } = declare(`
      const early = hoisted(), { p, q: [r = p] } = { p: 1, q: [] }, sum = p + r
      let empty: string; var v = typeof late, kept = kept ?? 4; var kept
      if (early) { var late = 5; let inner = 6 }
      for (var i = 0; i < 2; i++); for (var key in { k: 1 }); for (const local of [1]);
      enum Size { Small, Large }
      export class Box {}function hoisted() { return true }`);
    expect(values).toEqual({
      ...{ early: true, p: 1, r: 1, sum: 2, v: 'undefined', kept: 4, late: 5, i: 2, key: 'k' },
      Size: { 0: 'Small', 1: 'Large', Small: 0, Large: 1 },
      Box: expect.any(Function),
      hoisted: expect.any(Function),
    });
    expect('empty' in values).toBe(true);
  });

  test('shares one variable between its functions and handlers', () => {
    const scope = declare('let count = 0; const next = () => ++count');
    expect(handle('next(); count += 10; next()', scope)).toBe(12);
    expect(scope.values.next.name).toBe('next');
  });

  test('declares its imports, used or not, but no types', async () => {
    const scope = scopeOf({}, { m: { db: 1 } });
    await compile('import { db, Todo } from "m"; let t: Todo = 2', 'zscript').run(scope);
    expect(scope.values).toStrictEqual({ db: 1, t: 2 });
  });

  test('makes a function or class again in another scope, running nothing else', () => {
    const script = compile(
      'let n = 1; function f() { return n }\nconst g = (() => n); class C { x = f() }',
      'zscript',
    );
    const [first, second] = [scopeOf(), scopeOf({ n: 7 })];
    script.run(first);
    for (const name of ['f', 'g', 'C']) {
      expect(scriptOriginOf(first.values[name])).toEqual({ script, name, scope: first });
      second.values[name] = script.recreate(name, second);
      expect(scriptOriginOf(second.values[name]).scope).toBe(second);
    }
    expect(handle('[f(), g(), new C().x, g.name]', second)).toEqual([7, 7, 7, 'g']);
    expect(scriptOriginOf(handle('function h() {} h'))).toBeNull();
    expect(() => script.recreate('n', second)).toThrow('no function or class "n"');
  });
});

describe('a mistake', () => {
  test.each([
    ['a = 1;\n  b = ;', /^a.zul:2:7: Syntax error/],
    ['let a: Map<string, number>; let a', /^a.zul:1:33: .*already been declared/],
    ['a.value = in.value', /^a.zul:1:11: .*"in" is a reserved word/],
    ['f(1', /^a.zul:1:4: .*unclosed bracket/],
    ['with (a) {}', /^a.zul:1:\d+: Syntax error/],
    ['f(${each})', /without \$\{ \}/],
    ['const a = 1;\nfunction f() { a++ }', /^a.zul:2:16: "a" is a constant/],
    ['namespace N { f() }', /^a.zul:1:1: .*namespace/],
    ['class A { @Wire() x }', /^a.zul:1:11: .*decorators/],
    ['export default 1', /^a.zul:1:1: .*cannot export/],
    ['cosnt a = "String s = x;" // int i = 0;', /^a.zul:1:7: Syntax error/],
    ['if (Ready) go(; x = (A) as B', /Syntax error/],
  ])('in %j is found when compiling', (code, message) => {
    expect(() => compile(code, 'zscript')).toThrow(message);
  });

  test.each([
    ['String name = "x";', 'let or const'],
    ['f();\n  final int[] all = {1};', 'a.zul:2:3'],
    ['List<String> names = new ArrayList<String>();', 'let or const'],
    ['java.util.Date day;', 'let or const'],
    ['for (int i = 0; i < 3; i++) f(i);', 'let or const'],
    ['import java.util.*;', 'Remove the import'],
    ['import org.zkoss.zul.Label;', 'Remove the import'],
    ['for (Listitem item : box.getItems()) f(item);', 'const item of'],
    ['public void save(String name) throws Exception { }', 'function name'],
    ['((Label) self.getParent()).setValue("x");', 'cast'],
    ['try { f(); } catch (Exception e) { }', 'catch (error)'],
    ['all = new String[] {"a"};', 'array'],
    ['b.addEventListener("onClick", new EventListener() { });', 'anonymous class'],
    ['all.forEach(x -> f(x));', '=>'],
    ['for (item : items) f(item);', 'const item of'],
    ['n = 10L;', 'number'],
  ])('such as the Java in %j is named', (code, advice) => {
    const error = errorOf(() => compile(code, 'zscript'));
    expect(error).toBeInstanceOf(JavaSyntaxException);
    expect(error).toBeInstanceOf(MissingPartException);
    expect(error.message).toContain('looks like Java');
    expect(error.message).toContain(advice);
  });

  test.each([
    ['let a: number = 1; nothing', /^a.zul:1:20: Unknown name "nothing"/],
    ['a = {};\nif (a)\n  a.b();', /^a.zul:3:3: TypeError: a.b is not a function/],
    ['a = 1; a()', /^a.zul:1:8: TypeError: a is not a function: it is 1/],
    ['try { null.x } finally { a = 1 }', /^a.zul:1:7: /],
    ['let a = {}; while (a.b !== 1) { a = null }', /^a.zul:1:13: /],
    ['[1].map((x) => x.y.z)', /^a.zul:1:16: /],
    ['Object.freeze([]).x = 1', /^a.zul:1:1: TypeError/],
    ['function f() { f() } f()', /^a.zul:1:16: RangeError/],
  ])('in %j is placed when it runs', (code, message) => {
    expect(() => handle(code)).toThrow(message);
  });

  test.each([
    ['await 1;\n await Promise.reject("no"); 2', /^a.zul:2:2: no/],
    ['a = 1; Promise.reject(new Error("no"))', /^a.zul:1:8: no/],
    ['a = 1; import "gone"', /^a.zul:1:8: No gone/],
    ['import { tow } from "m"; tow', /^a.zul:1:1: "m" has no export "tow". Did you mean "two"/],
  ])('in %j is placed when it rejects', async (code, message) => {
    await expect(handle(code, scopeOf({}, { m: { two: 2 } }))).rejects.toThrow(message);
  });

  test("in a zscript's function is placed there, whoever calls it", async () => {
    const scope = declare('function f(e) {\n  throw e\n}\nasync function g() {\n  await 1; null.x\n}');
    expect(() => handle('f(new Error("bad"))', scope)).toThrow(/^lib.zul:2:3: bad/);
    expect(() => handle('f("text")', scope)).toThrow(/^lib.zul:2:3: text/);
    await expect(handle('g()', scope)).rejects.toThrow(/^lib.zul:5:12: TypeError/);
    const error = await scope.values.g().catch((thrown) => thrown);
    expect(error.stack).toContain('lib.zul:5:');
    expect(`${located(error, new Source('b.zul', '').at(0)).location}`).toBe('lib.zul:5:12');
  });

  test('of the framework keeps its identity', () => {
    const mine = new MissingPartException('Mine.');
    expect(errorOf(() => handle('1; throw mine', scopeOf({ mine })))).toBe(mine);
    expect(`${mine.location}`).toBe('a.zul:1:4');
  });

  test('is placed in the page past entities and CDATA marks', () => {
    const page = '<a on="1 &amp;&amp; 2; x">\n<![CDATA[ 1 < 2; y ]]></a>';
    const { attributes, children } = readXml(new Source('a.zul', page)).root;
    const handler = compileScript(attributes[0].rawValue, attributes[0].valueLocation, 'handler');
    expect(() => handler.run(scopeOf())).toThrow(/^a.zul:1:24: /);
    expect(() => compileScript(children[0].text, children[0].location, 'zscript').run(scopeOf())).toThrow(
      /^a.zul:2:18: /,
    );
  });

  test('of any kind is located, and what compiles is valid for the engine', () => {
    const words = fc.constantFrom(
      ...'a|b|1|a|b|;|;|\n|=|=>|,|.|:|(|)|()|{|}|{}|[a]|(a)|`${a}`|"|<|>|var|let|const|if (a)|else|for (var a of [])|throw|return|new|typeof|class A|function f()|try {} finally|enum E|export|//'.split(
        '|',
      ),
    );
    const property = fc.property(
      fc.array(words, { maxLength: 7 }),
      fc.constantFrom('zscript', 'handler'),
      (parts, kind) => {
        try {
          compile(parts.join(' '), kind).run(scopeOf({ a: () => 1, b: 2 }));
        } catch (error) {
          expect(error.message).toMatch(/^a\.zul:\d+:[1-9]\d*: /);
          expect(error.cause).not.toBeInstanceOf(SyntaxError);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
