import drawings from 'zelkova:icons';
import { addStyle } from '../../client/styles.js';
import './icon.css';

// The engine loads this when an update first mentions `z-icon-`.

function maskOf(path: string): string {
  const paint = `fill='${path.startsWith('*') ? 'red' : 'none'}' stroke='red' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'`;
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'><path ${paint} d='${path.replace('*', '')}'/></svg>`;
  return `url("data:image/svg+xml,${svg}") center/contain no-repeat`;
}

const [names, paths] = drawings;
const selectorOf = (words: string): string => `.z-icon-${words.replaceAll(' ', '::before,.z-icon-')}::before`;
const rules = names.map((words, index) => `${selectorOf(words)}{content:'';mask:${maskOf(paths[index]!)}}`);
addStyle(rules.join(''));

/** Loading it is all there is to do. `desktop.callClient('icons')` does that for classes that only a script file names. */
export default function icons(): void {}
