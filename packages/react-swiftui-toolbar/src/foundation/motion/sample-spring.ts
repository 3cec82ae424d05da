import { spring } from "framer-motion";

export const STEP_MS = 1000 / 60;
const MOST_STEPS = 90;
/** The part of the whole way within which a spring counts as at rest. */
const REST = 0.002;

/** The values of a spring, `STEP_MS` apart. `velocity` is in units a millisecond. */
export function sampleSpring(from: number, to: number, velocity: number): number[] {
  const restDelta = (Math.abs(to - from) + Math.abs(velocity) * 50) * REST;
  const motion = spring({
    keyframes: [from, to],
    velocity: velocity * 1000,
    stiffness: 380,
    damping: 38,
    restDelta,
    restSpeed: restDelta * 30,
  });
  const values = [from];
  for (let step = 1; step < MOST_STEPS; step++) {
    const { value, done } = motion.next(step * STEP_MS);
    if (done) break;
    values.push(value);
  }
  return [...values, to];
}

/** The value and the velocity of a sampled spring, as far as an animation of it has played. */
export function readSamples(values: number[], animation: Animation | undefined): [number, number] {
  const step = Math.min(Number(animation?.currentTime ?? 0) / STEP_MS, values.length - 1);
  const [before = 0, after = before] = values.slice(Math.floor(step));
  return [before + (after - before) * (step % 1), (after - before) / STEP_MS];
}
