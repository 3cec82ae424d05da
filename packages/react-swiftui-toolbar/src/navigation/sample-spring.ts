import { spring } from "framer-motion";

export const STEP_MS = 1000 / 60;

export function sampleSpring(from: number, to: number, velocity: number): number[] {
  const motion = spring({
    keyframes: [from, to],
    velocity: velocity * 1000,
    stiffness: 380,
    damping: 38,
    restDelta: 0.002,
    restSpeed: 0.06,
  });
  const values = [from];
  for (let step = 1; !motion.next(step * STEP_MS).done; step++) {
    values.push(motion.next(step * STEP_MS).value);
  }
  return [...values, to];
}
