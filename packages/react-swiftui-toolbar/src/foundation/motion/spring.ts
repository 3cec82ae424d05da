import { prefersReducedMotion } from "../dom/elements.js";
import { readSamples, sampleSpring, STEP_MS } from "./sample-spring.js";

export type Styles = Partial<
  Record<
    | "transform"
    | "translate"
    | "width"
    | "opacity"
    | "height"
    | "margin"
    | "borderRadius"
    | "clipPath",
    string | number
  >
>;

/**
 * How elements look at a value: always the same elements and properties, in the same order.
 * `isFading` asks for opacity in place of movement, for people who want less motion.
 */
export type Pose = (value: number, isFading: boolean) => [HTMLElement | null | undefined, Styles][];

export interface SpringOptions {
  /** A finger's parting speed, in units a millisecond. What it began goes on, and never fades. */
  velocity?: number;
  /** Called on arrival, and not when another move takes over. */
  onRest?: () => void;
}

/** One number, drawn as inline styles, that follows a finger or springs to a target. */
export interface Spring {
  /** The value that shows now. */
  get: () => number;
  /** Stops any move, draws `value` at once, and reads nothing from the page. */
  set: (value: number) => void;
  /** Sets off from where it is, with the speed that it has. Without animations it arrives at once. */
  to: (target: number, options?: SpringOptions) => void;
  /** Holds it where it is, and returns that value. */
  stop: () => number;
}

/** The spring is sampled into keyframes, so that the browser plays it off the main thread. */
export function createSpring(initial: number, pose: Pose): Spring {
  let values = [initial];
  let playing: Animation[] = [];

  const read = (): [number, number] => readSamples(values, playing[0]);

  const set = (value: number): void => {
    for (const animation of playing) animation.cancel();
    playing = [];
    values = [value];
    for (const [element, styles] of pose(value, false)) Object.assign(element?.style ?? {}, styles);
  };

  const to: Spring["to"] = (target, { velocity, onRest } = {}) => {
    const [from, ownVelocity] = read();
    set(target);
    const resting = pose(target, false);
    const first = resting.find(([element]) => element)?.[0];
    if (!first?.animate || from === target) return onRest?.();

    const isFading = velocity === undefined && prefersReducedMotion(first);
    values = sampleSpring(from, target, velocity ?? ownVelocity);
    const poses = values.map((value) => pose(value, isFading));
    const duration = (values.length - 1) * STEP_MS;
    // One animation for each property, so that a change of height cannot hold a transform back.
    playing = resting.flatMap(([element, styles], index) =>
      Object.entries(styles).flatMap(([name, style]) => {
        const keyframes = poses.map((each) => each[index]?.[1][name as keyof Styles] ?? style);
        if (!element || keyframes.every((keyframe) => keyframe === style)) return [];
        return element.animate({ [name]: keyframes.map(String) }, duration);
      }),
    );
    const [clock] = playing;
    const arrive = (): void => {
      // A finish event may still be on its way when another move takes over.
      if (playing[0] !== clock) return;
      set(target);
      onRest?.();
    };
    if (clock) clock.onfinish = arrive;
    else arrive();
  };

  return {
    get: () => read()[0],
    set,
    to,
    stop() {
      const [value] = read();
      set(value);
      return value;
    },
  };
}
