import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { dist, source } from './files.js';

const require = createRequire(import.meta.url);
const lucide = dirname(require.resolve('lucide/package.json'));

/** The lines of names.txt. */
export function iconTable() {
  const lines = readFileSync(join(source, 'widgets/icon/names.txt'), 'utf8').match(/^[^#\s].*/gm);
  return lines.map((line) => {
    const [, isNameless, drawing, fill, others] = /^(!?)([\w-]+)(\*?):(.*)$/.exec(line.trim());
    const aliases = others.replaceAll(/(\S+)\+/g, '$1 $1-o').match(/\S+/g) ?? [];
    return { drawing, fill, names: isNameless ? aliases : [drawing, ...aliases] };
  });
}

const ellipse = ({ cx, cy, r, rx = r, ry = r }) =>
  `M${cx - rx} ${cy}a${rx} ${ry} 0 0 0 ${2 * rx} 0a${rx} ${ry} 0 0 0 ${-2 * rx} 0`;

function rect({ x = 0, y = 0, width, height, ry = 0, rx: r = ry }) {
  const corner = (dx, dy) => (r > 0 ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : '');
  const [across, down] = [width - 2 * r, height - 2 * r];
  return `M${+x + +r} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}

/** Every shape as path data, so that an icon is one short text. */
const SHAPES = {
  // A path's first move counts from the origin, also after another path.
  path: ({ d }) => (d.startsWith('m') ? `M0 0${d}` : d),
  line: ({ x1, y1, x2, y2 }) => `M${x1} ${y1} ${x2} ${y2}`,
  polyline: ({ points }) => `M${points}`,
  circle: ellipse,
  ellipse,
  rect,
};

const NUMBER = String.raw`[\s,]*(-?(?:\d*\.\d+|\d+))`;
const FLAG = String.raw`[\s,]*([01])`;
const ARC = new RegExp(NUMBER.repeat(3) + FLAG.repeat(2) + NUMBER.repeat(2), 'g');

/** A tenth of the 24-unit grid is far less than a pixel. */
function rounded(path) {
  return path.replaceAll(/([a-z])([^a-z]*)/gi, (_, command, rest) => {
    const numbers = [...rest.matchAll(/a/i.test(command) ? ARC : new RegExp(NUMBER, 'g'))].flatMap((match) =>
      match.slice(1),
    );
    const text = numbers.map((number) => Math.round(number * 10) / 10).join(' ');
    return command + text.replaceAll(/\b0\./g, '.').replaceAll(' -', '-');
  });
}

/** The module `zelkova:icons`: the names of each icon, and apart from them, which compresses better, its path. */
export function iconModule() {
  const table = iconTable();
  const { icons } = require('lucide');
  const paths = table.map(({ drawing, fill }) => {
    const shapes = icons[drawing.replaceAll(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase())];
    if (!shapes)
      throw new Error(`src/widgets/icon/names.txt names "${drawing}", which lucide does not have.`);
    return fill + rounded(shapes.map(([kind, attributes]) => SHAPES[kind](attributes)).join(''));
  });
  return `export default ${JSON.stringify([table.map(({ names }) => names.join(' ')), paths])};`;
}

export function copyIconLicence() {
  mkdirSync(dist, { recursive: true });
  copyFileSync(join(lucide, 'LICENSE'), join(dist, 'lucide.LICENSE.txt'));
}
