export const STEP_MS = 1000 / 60;
const MAX_STEPS = 90;
/** The fraction of the distance within which a spring counts as at rest. */
const REST = 0.002;
/** Per millisecond: a stiffness of 380 and a damping of 38, just under critical, on a mass of 1. */
const DECAY = 0.019;
const FREQUENCY = 0.00436;

function simulate(from: number, to: number, velocity: number): number[] {
  const restDelta = (Math.abs(to - from) + Math.abs(velocity) * 50) * REST;
  const sine = (velocity + DECAY * (from - to)) / FREQUENCY;
  const offsetAt = (time: number): number =>
    Math.exp(-DECAY * time) *
    ((from - to) * Math.cos(FREQUENCY * time) + sine * Math.sin(FREQUENCY * time));
  const values = [from];
  for (let step = 1; step < MAX_STEPS; step++) {
    const offset = offsetAt(step * STEP_MS);
    const perSecond = (offsetAt(step * STEP_MS + 1) - offset) * 1000;
    if (Math.abs(offset) <= restDelta && Math.abs(perSecond) <= restDelta * 30) break;
    values.push(to + offset);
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
