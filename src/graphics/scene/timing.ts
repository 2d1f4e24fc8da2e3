import { entriesOf, type Attributes, type Changes, type Name, type Value } from './attributes.js';
import { easingOf, type Easing } from './easing.js';
import { NO_TRANSFORM } from './matrix.js';
import type { Schedule, Timings, Track } from './motion.js';
import type { Keyframe } from './rules.js';
import { changesOf, evaluateAll, numberOf, PAIRS, type Scope } from './values.js';

// From the longhands of `transition` and `animation` to schedules and tracks.

/** As in CSS, a list that is too short repeats. */
function pick(timings: Timings, name: string, index: number): unknown {
  const values = timings[name];
  return values?.[index % values.length];
}

function wordAt(timings: Timings, name: string, index: number, usual: string): string {
  const value = pick(timings, name, index);
  return typeof value === 'string' ? value : usual;
}

export function easingAt(timings: Timings, kind: string, index: number): Easing {
  return easingOf(wordAt(timings, `${kind}-timing-function`, index, 'ease'));
}

export function scheduleAt(timings: Timings, kind: 'transition' | 'animation', index: number): Schedule {
  const count = pick(timings, `${kind}-iteration-count`, index) ?? 1;
  return {
    duration: Math.max(numberOf(pick(timings, `${kind}-duration`, index)) || 0, 0),
    delay: numberOf(pick(timings, `${kind}-delay`, index)) || 0,
    count: count === 'infinite' ? Infinity : numberOf(count) || 0,
    direction: wordAt(timings, `${kind}-direction`, index, 'normal'),
    fillMode: wordAt(timings, `${kind}-fill-mode`, index, 'forwards'),
    isPaused: pick(timings, `${kind}-play-state`, index) === 'paused',
  };
}

/** The place in the lists of `transition` that is for an attribute; -1 where it has none. */
export function transitionIndex(timings: Timings, name: Name): number {
  if (!timings['transition-duration'] && !timings['transition-delay']) return -1;
  if (name === 'zIndex' || name === 'id' || name === 'sclass') return -1;
  return (timings['transition-property'] ?? ['all']).findLastIndex(
    (one) =>
      one === 'all' ||
      one === name ||
      (one === 'transform' && name in NO_TRANSFORM) ||
      PAIRS.get(one as string)?.includes(name),
  );
}

/**
 * A keyframe that leaves out an attribute keeps the value of the one before. The first and the last are the
 * exceptions: there, it has the shape's own value.
 */
export function tracksOf(frames: Keyframe[], easing: Easing, scope: Scope, origins: Attributes): Track[] {
  const offsets = frames.map(({ offset }) => offset);
  const easings = offsets.map(() => easing);
  const stops = frames.map(({ declarations }, index) => {
    const changes: Changes = {};
    for (const declaration of declarations) {
      if (declaration[0] !== 'animation-timing-function')
        Object.assign(changes, changesOf(declaration, scope));
      else easings[index] = easingOf(String(evaluateAll(declaration[1], scope)[0]));
    }
    return changes;
  });
  return entriesOf(Object.assign({}, ...stops) as Changes).map(([name]) => {
    const origin = origins[name];
    let held: Value = origin;
    const values = stops.map((stop, index) => {
      if (name in stop) held = stop[name] as Value;
      else if (index === stops.length - 1) held = origin;
      return held;
    });
    return { name, offsets, values, easings, origin };
  });
}
