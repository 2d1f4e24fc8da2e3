import { entriesOf, type Changes, type Name, type Value } from './attributes.js';
import { Motion, Run, type Timings } from './motion.js';
import type { SceneNode } from './node.js';
import { matches, type Keyframe, type Rule, type RuleEvent, type RuleSheet } from './rules.js';
import type { Palette } from './surface.js';
import { easingAt, scheduleAt, tracksOf, transitionIndex } from './timing.js';
import { changesOf, evaluateAll, type Scope } from './values.js';

export interface AnimatorHost {
  /** Whether to go straight to the end of each transition and animation. */
  readonly skipsMotion: boolean;
  /** Runs the code of an `eval()`. */
  run(code: string, node: SceneNode, event: unknown): unknown;
}

const isTiming = (name: string): boolean => name.startsWith('transition-') || name.startsWith('animation-');

/** Applies a stage's rules to its nodes, and moves them on from frame to frame. */
export class Animator {
  private rules: Rule[] = [];
  private keyframes = new Map<string, Keyframe[]>();
  private readonly playing = new Set<Run>();

  constructor(
    private readonly host: AnimatorHost,
    private readonly palette: Palette,
  ) {}

  get isPlaying(): boolean {
    return this.playing.size > 0;
  }

  setSheets(sheets: RuleSheet[]): void {
    this.rules = sheets.flatMap(({ rules }) => rules).sort((a, b) => a.specificity - b.specificity);
    this.keyframes = new Map(sheets.flatMap(({ keyframes }) => keyframes));
  }

  /** Applies the rules that have no event: to a new node, or to one that others may match now. */
  load(node: SceneNode): void {
    const rules = this.rules.filter((rule) => !rule.event && matches(rule.selector, node));
    if (rules.length > 0 || node.motion) this.apply(node, rules, null);
  }

  /** Applies the rules for an event that has reached these nodes. */
  trigger(name: RuleEvent, reached: SceneNode[], event: object): void {
    const rulesByNode = new Map<SceneNode, Set<Rule>>();
    for (const rule of this.rules) {
      if (rule.event !== name) continue;
      const { selector, eventDepth } = rule;
      for (const source of reached.filter((node) => matches(selector, node, eventDepth))) {
        const subjects =
          eventDepth === selector.length
            ? [source]
            : source.subtree().filter((node) => node !== source && matches(selector, node));
        for (const node of subjects)
          rulesByNode.set(node, (rulesByNode.get(node) ?? new Set<Rule>()).add(rule));
      }
    }
    for (const [node, rules] of rulesByNode) this.apply(node, [...rules], event);
  }

  /** Sets an attribute, gradually if the node has a transition for it. */
  change(node: SceneNode, name: Name, value: Value, timings = node.motion?.timings): void {
    for (const run of node.motion?.runs ?? []) {
      if (run.name !== null || run.isDone || run.tracks[0]!.name !== name) continue;
      if (run.tracks[0]!.values[1] === value) return;
      this.stop(run);
    }
    const origin = node.attrs[name];
    if (origin === value) return;
    const index = timings ? transitionIndex(timings, name) : -1;
    if (index < 0) return node.set(name, value);
    const easings = [easingAt(timings!, 'transition', index)];
    const track = { name, offsets: [0, 1], values: [origin, value], easings, origin };
    this.start(new Run(node, null, [track], scheduleAt(timings!, 'transition', index)));
  }

  /** Takes attributes away from whatever is changing them, as the user does by dragging. */
  release(node: SceneNode, names: Name[]): void {
    for (const run of node.motion?.runs ?? []) {
      run.tracks = run.tracks.filter(({ name }) => !names.includes(name));
      if (run.tracks.length === 0) this.stop(run);
    }
  }

  forget(node: SceneNode): void {
    for (const run of node.motion?.runs ?? []) this.stop(run);
  }

  advance(time: number): void {
    const { skipsMotion } = this.host;
    for (const run of this.playing) {
      if (skipsMotion) run.finish(this.palette);
      else run.advance(time, this.palette);
      if (run.isDone) this.playing.delete(run);
    }
  }

  private apply(node: SceneNode, rules: Rule[], event: object | null): void {
    const isNew = !node.motion;
    const motion = (node.motion ??= new Motion());
    const scope: Scope = {
      attrs: node.attrs,
      vars: motion.vars,
      run: (code) => this.host.run(code, node, event),
    };
    const changes: Changes = {};
    const own: Timings = {};
    for (const declaration of rules.flatMap(({ declarations }) => declarations)) {
      const [name, terms] = declaration;
      if (isTiming(name)) own[name] = evaluateAll(terms, scope);
      else if (!name.startsWith('var-')) Object.assign(changes, changesOf(declaration, scope));
      else {
        const values = evaluateAll(terms, scope);
        motion.vars[name.slice('var-'.length)] = values.length > 1 ? values : values[0];
      }
    }
    const timings = event ? { ...motion.timings, ...own } : (motion.timings = own);
    const fadesIn = node.attrs.fadesIn && isNew && !event && 'opacity' in changes;
    if (fadesIn) node.set('opacity', 0);
    for (const [name, value] of entriesOf(changes)) this.change(node, name, value, timings);
    if (event && !own['animation-name']) this.steer(node, own);
    else this.animate(node, timings, scope, event !== null);
  }

  /** An event plays the animations that it names from their start. Other rules let a running one go on. */
  private animate(node: SceneNode, timings: Timings, scope: Scope, isFromEvent: boolean): void {
    const names = timings['animation-name'] ?? [];
    const origins = { ...node.attrs };
    for (const run of node.motion!.runs) {
      if (run.name === null || (!isFromEvent && (run.isFromEvent || names.includes(run.name)))) continue;
      // Or a shape whose animation is cut short would drift further each time.
      if (!run.isDone) for (const { name, origin } of run.tracks) Object.assign(origins, { [name]: origin });
      this.stop(run);
    }
    for (const [index, name] of (names as string[]).entries()) {
      const frames = this.keyframes.get(name);
      const schedule = scheduleAt(timings, 'animation', index);
      const running = node.motion!.runs.find((run) => run.name === name);
      if (running) this.reschedule(running, schedule);
      else if (frames && schedule.duration > 0) {
        const tracks = tracksOf(frames, easingAt(timings, 'animation', index), scope, origins);
        this.start(new Run(node, name, tracks, schedule, isFromEvent));
      }
    }
  }

  /** Pauses, resumes or turns the animations that are running. */
  private steer(node: SceneNode, own: Timings): void {
    for (const [index, run] of node.motion!.runs.filter(({ name }) => name !== null).entries()) {
      const { isPaused, direction } = scheduleAt(own, 'animation', index);
      this.reschedule(run, {
        ...run.schedule,
        ...(own['animation-play-state'] && { isPaused }),
        ...(own['animation-direction'] && { direction }),
      });
    }
  }

  private reschedule(run: Run, schedule: Run['schedule']): void {
    run.schedule = schedule;
    if (run.isPlaying) return void this.playing.add(run);
    this.playing.delete(run);
    run.rest();
  }

  private start(run: Run): void {
    const motion = run.node.motion!;
    // An animation that is done stays, so that the same rule does not play it again.
    motion.runs = [...motion.runs.filter(({ name, isDone }) => name !== null || !isDone), run];
    if (!run.isPlaying) return;
    if (this.host.skipsMotion) run.finish(this.palette);
    else this.playing.add(run);
  }

  private stop(run: Run): void {
    const motion = run.node.motion!;
    motion.runs = motion.runs.filter((other) => other !== run);
    this.playing.delete(run);
  }
}
