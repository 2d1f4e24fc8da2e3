import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// From the top down: a layer imports only those that follow it.
const LAYERS = [
  'cli',
  'check',
  'testing',
  'server',
  'store',
  'snapshot',
  'graphics',
  'widgets',
  'bind',
  'mvc',
  'zuml',
  'models',
  'el',
  'core',
  'client',
  'format',
  'protocol',
];
const TESTS = ['**/*.test.ts', '**/*.demo.ts', 'test/**/*.ts'];
const BROWSER_FILES = ['src/**/*.{view,command,behavior}.tsx', 'src/**/*.client.{ts,tsx}'];

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });

function upwardsFrom(layer) {
  const above = LAYERS.slice(0, LAYERS.indexOf(layer));
  const entries = above.includes('server') ? '|(index|api)\\.js$' : '';
  return {
    regex: `^(\\.\\./)+((${above.join('|')})/${entries})`,
    // The engine names the server's classes, to type the props that it gets from them.
    allowTypeImports: layer === 'client',
    message: `src/${layer} may import only the layers below it (docs/architecture.md).`,
  };
}

const browserCode = {
  regex: '^(\\.\\./)+client/|\\.(view|client)\\.js$',
  allowTypeImports: true,
  message: 'Server code may import only types from browser code.',
};
const serverCode = {
  regex: '^node:|^\\.(?!.*/(client|format|protocol|scene)/|.*\\.(view|client)\\.js$|.*\\.css$)',
  allowTypeImports: true,
  message: 'Browser code may import only types from server code.',
};
const inputOutput = { regex: '^node:(fs|http|net|child_process)', message: 'This layer does no I/O.' };
const waitingOnText = {
  selector: 'CallExpression[callee.property.name="waitForFunction"][arguments.0.type=/Literal$/]',
  message: "Pass a function: text is evaluated again on each poll, which the page's policy refuses.",
};

const layerRules = LAYERS.slice(1).flatMap((layer) => {
  const portable = LAYERS.indexOf(layer) >= LAYERS.indexOf('client');
  const patterns = [upwardsFrom(layer)];
  if (!portable) patterns.push(browserCode);
  if (portable || layer === 'core') patterns.push(inputOutput);
  return [
    { files: [`src/${layer}/**`], ignores: TESTS, rules: forbid(...patterns) },
    {
      files: BROWSER_FILES.map((files) => [`src/${layer}/**`, files]),
      rules: portable ? forbid(...patterns) : forbid(upwardsFrom(layer), serverCode),
    },
  ];
});

export default tseslint.config(
  { ignores: ['dist', 'examples/gallery/widgets', 'test/stored/format-*', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, linterOptions: { reportUnusedDisableDirectives: 'error' } },
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-restricted-syntax': ['error', waitingOnText],
      // Bean accessors are added at run time, and typed by an interface of the class's name.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-console': 'error',
      'no-restricted-properties': ['error', { object: 'process', property: 'exit' }],
    },
  },
  { files: ['src/cli/**'], rules: { 'no-console': 'off', 'no-restricted-properties': 'off' } },
  layerRules,
);
