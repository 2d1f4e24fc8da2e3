import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { starterFiles } from '../../src/cli/starter.js';
import * as graphics from '../../src/graphics/index.js';
import * as zelkova from '../../src/index.js';
import { BLOCKS, HOME } from './manual.js';

/** What the examples take for granted. */
const SURROUNDINGS = `
  import type * as Z from 'zelkova';
  import type * as G from 'zelkova/graphics';
  import type * as C from 'zelkova/client';
  declare global {
    interface Order { id: number; cents: number }
    interface User { name: string }
    interface Services { orders: Order[] }
    class Badge extends Z.XulElement { count: number; tone: string }
    type WidgetOf<T extends Z.Component> = C.WidgetOf<T>;
    type VNode = import('preact').VNode;
    const rootAttributes: typeof C.rootAttributes;
    const db: {
      countOrders(filter: string | null): Promise<number>;
      findOrders(filter: string | null, sort: readonly object[], offset: number, limit: number): Promise<Order[]>;
    };
    const accounts: { userOf(cookie?: string): User | null }, services: Services, user: User, bytes: Uint8Array;
    const list: Z.Vlayout, card: Z.Window, editor: Z.Window, quantity: Z.Intbox, image: Z.Image, stage: G.Stage;
    const session: Z.Session, model: Z.ListModelList<Order>;
    function calculate(code: string): number;
    function rowsAsText(): string;
  }`;
const DB = `
  export interface Article { name: string }
  export declare const db: {
    on(shelf: string): Promise<Article[]>;
    insert(name: string): Promise<Article>;
    addOrder(customer: string): Promise<void>;
  };`;

/** The built declarations are quicker to read than the source, but the tests' own build does not renew them. */
function typesFolder() {
  const changedAt = (path: string) => statSync(join(HOME, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const built = changedAt('dist/types/.tsbuildinfo');
  const sources = readdirSync(join(HOME, 'src'), { recursive: true }).filter((name) =>
    /(?<!test)\.ts$/.test(name),
  );
  return join(HOME, sources.every((name) => changedAt(`src/${name}`) < built) ? 'dist/types' : 'src');
}

/** A short example leaves out its imports. */
function withImports(code: string) {
  const imports = Object.entries({ zelkova, 'zelkova/graphics': graphics }).map(([from, exported]) => {
    const names = Object.keys(exported).filter((name) => from === 'zelkova' || !(name in zelkova));
    const used = names.filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(code));
    return `import { ${used.join()} } from '${from}';`;
  });
  // `parent` is also the name of a browser's window.
  return /^import /m.test(code)
    ? code
    : `${imports.join(' ')} declare const parent: import('zelkova').Div; ${code}`;
}

test("the manual's TypeScript fits the package's types, under the settings of a new project", () => {
  const folder = join(HOME, 'test/manual');
  const blocks = BLOCKS.filter(({ language }) => /^tsx?$/.test(language));
  const places = new Map(blocks.map((block, index) => [join(folder, `${index}.${block.language}`), block]));
  const files = new Map([
    ...[...places].map(([file, { code }]) => [file, withImports(code)] as const),
    [join(folder, 'surroundings.ts'), SURROUNDINGS],
    [join(folder, 'db.ts'), DB],
    [join(folder, 'store.ts'), blocks.find(({ code }) => code.includes('export const store'))!.code],
  ]);
  const types = typesFolder();
  const entries = {
    '': 'index',
    '/graphics': 'graphics/index',
    '/client': 'client/public',
    '/testing': 'testing/index',
  };
  const { compilerOptions } = JSON.parse(starterFiles('app', '', '')['tsconfig.json']);
  const options = {
    ...ts.convertCompilerOptionsFromJson(compilerOptions, HOME).options,
    paths: Object.fromEntries(
      Object.entries(entries).map(([name, file]) => [`zelkova${name}`, [join(types, `${file}.js`)]]),
    ),
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  host.fileExists = (file) => files.has(file) || ts.sys.fileExists(file);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram([...files.keys()], options, host);

  const problems = [...files.keys()].flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ messageText }) =>
        `${places.get(file)?.place ?? file}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
  expect(problems).toEqual([]);
}, 180_000);
