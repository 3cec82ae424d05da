import { spring } from "framer-motion";

export const STEP_MS = 1000 / 60;
const MAX_STEPS = 90;
/** The fraction of the distance within which a spring counts as at rest. */
const REST = 0.002;

function simulate(from: number, to: number, velocity: number): number[] {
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
  for (let step = 1; step < MAX_STEPS; step++) {
    const { value, done } = motion.next(step * STEP_MS);
    if (done) break;
    values.push(value);
  }
  return [...values, to];
}

/** Every spring that starts at rest has this curve. It is computed on load, and not in a tap. */
const FROM_REST = /* @__PURE__ */ simulate(0, 1, 0);

/** The values of a spring, `STEP_MS` apart. `velocity` is in units per millisecond. */
export function sampleSpring(from: number, to: number, velocity: number): number[] {
  if (velocity) return simulate(from, to, velocity);
  return FROM_REST.map((progress) => from * (1 - progress) + to * progress);
}

/** The value and the velocity of a sampled spring, as far as an animation of it has played. */
export function readSamples(values: number[], animation: Animation | undefined): [number, number] {
  const step = Math.min(Number(animation?.currentTime ?? 0) / STEP_MS, values.length - 1);
  const [before = 0, after = before] = values.slice(Math.floor(step));
  return [before + (after - before) * (step % 1), (after - before) / STEP_MS];
}
