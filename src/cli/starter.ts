// The files that `zelkova init` writes.

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

const PAGE = `<?page title="Tasks"?>
<window title="Tasks" border="normal" sclass="tasks" viewModel="@id('vm') @init('./Tasks.ts')">
  <vlayout>
    <hlayout>
      <textbox id="subject" placeholder="What is to be done?" hflex="1"
               value="@bind(vm.subject)" onOK="@command('add')"/>
      <button id="add" label="Add" onClick="@command('add')"/>
    </hlayout>
    <forEach items="@load(vm.tasks)">
      <hlayout>
        <checkbox label="@load(each.subject)" checked="@bind(each.done)" hflex="1"/>
        <button label="Delete" onClick="@command('remove', task=each)"/>
      </hlayout>
    </forEach>
    <label id="left" value="@load(vm.left += ' left')"/>
  </vlayout>
</window>
`;

const VIEW_MODEL = `interface Task {
  subject: string;
  done: boolean;
}

export default class Tasks {
  subject = '';
  tasks: Task[] = [];

  get left(): number {
    return this.tasks.filter((task) => !task.done).length;
  }

  add(): void {
    if (this.subject.trim()) this.tasks.push({ subject: this.subject.trim(), done: false });
    this.subject = '';
  }

  remove({ task }: { task: Task }): void {
    this.tasks = this.tasks.filter((other) => other !== task);
  }
}
`;

const TEST = `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from 'zelkova/testing';

test('a task counts until it is done', async (t) => {
  const page = await open('index.zul', { root: 'web' });
  t.after(() => page.close());

  await page.type('#subject', 'Water the plants');
  await page.click('#add');
  assert.equal(page.find('#left').value, '1 left');

  await page.check('checkbox');
  assert.equal(page.find('#left').value, '0 left');
});
`;

const readme = (name: string): string => `# ${name}

The pages and their classes are in \`web/\`.

- \`npm run dev\` serves them at http://localhost:8080, and updates the open page when you save.
- \`npm run check\` finds mistakes in the pages and the classes.
- \`npm test\` runs the tests in \`test/\`.
- \`npm start\` serves in production.

Zelkova is installed from the file in \`vendor/\`, so keep that under version control.
`;

/** By path. `archive` is the path of the packed framework. */
export function starterFiles(name: string, archive: string, typescript: string): Record<string, string> {
  return {
    'package.json': json({
      name,
      private: true,
      type: 'module',
      scripts: {
        dev: 'zelkova dev web',
        check: 'zelkova check web && tsc',
        test: 'node --test',
        start: 'zelkova start web',
      },
      dependencies: { zelkova: `file:${archive}` },
      devDependencies: { '@types/node': `^${process.versions.node.split('.')[0]}`, typescript },
    }),
    'tsconfig.json': json({
      compilerOptions: {
        target: 'ES2023',
        lib: ['ES2023', 'ESNext.Decorators', 'DOM'],
        module: 'NodeNext',
        types: ['node'],
        jsx: 'react-jsx',
        jsxImportSource: 'preact',
        noUncheckedSideEffectImports: false,
        strict: true,
        skipLibCheck: true,
        noEmit: true,
      },
      include: ['web'],
    }),
    '.vscode/settings.json': json({
      'files.associations': { '*.zul': 'xml' },
      'xml.fileAssociations': [{ pattern: '**/*.zul', systemId: 'node_modules/zelkova/dist/zul.xsd' }],
    }),
    '.vscode/extensions.json': json({ recommendations: ['redhat.vscode-xml'] }),
    '.gitignore': 'node_modules\n.zelkova\n',
    'README.md': readme(name),
    'web/index.zul': PAGE,
    'web/Tasks.ts': VIEW_MODEL,
    'web/site.css': '.tasks {\n  max-width: 32rem;\n  margin: 2rem auto;\n}\n',
    'web/zelkova.config.ts': `import { defineConfig } from 'zelkova';\n\nexport default defineConfig({ styles: ['/site.css'] });\n`,
    'test/tasks.test.js': TEST,
  };
}
