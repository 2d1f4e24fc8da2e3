import { check, type Report } from '../check/index.js';

export interface CheckOptions {
  root?: string;
  json?: boolean;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function print({ pages, findings, leftToPort }: Report): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const lines = findings.map(
    ({ file, line, column, severity, message }) =>
      `${file}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${message}`,
  );
  const result = `${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}`;
  lines.push(`Checked ${counted(pages, 'page')}: ${findings.length > 0 ? result : 'nothing found'}.`);
  const { classes, scripts, elements } = leftToPort;
  const left = Object.entries({
    Classes: classes,
    'Scripts in another language': scripts,
    Elements: elements,
  })
    .filter(([, names]) => names.length > 0)
    .flatMap(([title, names]) => [`  ${title} (${names.length})`, ...names.map((name) => `    ${name}`)]);
  return [...lines, ...(left.length > 0 ? ['', 'Left to port:', ...left] : []), ''].join('\n');
}

export async function checkPages(paths: string[], { root, json }: CheckOptions): Promise<void> {
  const report = await check(paths.length > 0 ? paths : [root ?? '.'], root);
  process.stdout.write(json ? `${JSON.stringify(report, null, 2)}\n` : print(report));
  if (report.findings.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}
