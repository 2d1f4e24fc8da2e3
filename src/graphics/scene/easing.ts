export type Easing = (progress: number) => number;

export const NAMED_EASINGS: ReadonlyMap<string, string> = new Map([
  ['linear', 'linear'],
  ['ease', 'cubic-bezier(0.25,0.1,0.25,1)'],
  ['ease-in', 'cubic-bezier(0.42,0,1,1)'],
  ['ease-out', 'cubic-bezier(0,0,0.58,1)'],
  ['ease-in-out', 'cubic-bezier(0.42,0,0.58,1)'],
  ['step-start', 'steps(1,start)'],
  ['step-end', 'steps(1,end)'],
]);

const SAMPLES = 512;

/** Solved once into a table, since thousands of shapes may ask in each frame. */
function cubicBezier([x1 = 0, y1 = 0, x2 = 1, y2 = 1]: number[]): Easing {
  const curve = (a: number, b: number, t: number): number => 3 * (1 - t) * t * ((1 - t) * a + t * b) + t ** 3;
  const table = Array.from({ length: SAMPLES + 1 }, (_, index) => {
    let t = 0.5;
    for (let step = 0.25; step > 1e-7; step /= 2) t += curve(x1, x2, t) < index / SAMPLES ? step : -step;
    return curve(y1, y2, t);
  });
  return (progress) => {
    if (progress <= 0 || progress >= 1) return progress;
    const index = Math.floor(progress * SAMPLES);
    return table[index]! + (table[index + 1]! - table[index]!) * (progress * SAMPLES - index);
  };
}

function steps(count: number, position = 'end'): Easing {
  const early = /start|both/.test(position) ? 1 : 0;
  const jumps = count + (position === 'jump-both' ? 1 : position === 'jump-none' ? -1 : 0);
  return (progress) => Math.min((Math.floor(progress * count) + early) / jumps, 1);
}

const linear: Easing = (progress) => progress;
const known = new Map<string, Easing>();

/** The curve that a timing function of CSS stands for. */
export function easingOf(text: string): Easing {
  let easing = known.get(text);
  if (easing) return easing;
  const [name, ...args] = (NAMED_EASINGS.get(text) ?? text).split(/[(),\s]+/).filter(Boolean);
  easing =
    name === 'cubic-bezier'
      ? cubicBezier(args.map(Number))
      : name === 'steps'
        ? steps(Number(args[0]), args[1])
        : linear;
  known.set(text, easing);
  return easing;
}
