// What only adds to the feel of bars that already work, and so loads after they have been painted.
export { watchBarFeedback } from "./bar-feedback.js";
export { fadeOutAndRemove, morph } from "./morph.js";
