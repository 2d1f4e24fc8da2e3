import { Source } from '../core/errors.js';
import type { Finding, LeftToPort, Report } from './findings.js';
import { PageCheck } from './page-check.js';
import { Project } from './project.js';
import { pagesByRoot } from './roots.js';
import { walkPage } from './walk.js';

export type { Report };

const inOrder = (a: Finding, b: Finding): number =>
  a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column;

/** Finds the mistakes in the pages at or under the paths. It runs none of the application's code. */
export async function check(paths: readonly string[], root?: string): Promise<Report> {
  const roots = pagesByRoot(paths, root);
  const { TypeScriptCompiler } = await import('./compiler/index.js');
  const compiler = new TypeScriptCompiler();
  const projects = [...roots].map(([folder, pages]) => {
    const project = new Project(folder, compiler);
    for (const path of pages) {
      const start = new Source(path.slice(1), '').at(0);
      const definition = project.findings.attempt(start, () => project.loader.pages.at(path));
      if (definition) walkPage(new PageCheck(project, definition));
    }
    return project;
  });
  for (const project of projects) project.checkTypes();
  const left = (kind: keyof LeftToPort): string[] =>
    [...new Set(projects.flatMap(({ findings }) => [...findings.toPort[kind]]))].sort();
  return {
    pages: [...roots.values()].reduce((sum, pages) => sum + pages.size, 0),
    findings: projects.flatMap(({ findings }) => [...findings.all.values()]).sort(inOrder),
    leftToPort: { classes: left('classes'), scripts: left('scripts'), elements: left('elements') },
  };
}
