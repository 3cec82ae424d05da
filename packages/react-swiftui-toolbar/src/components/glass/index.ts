export { GlassEffect, type GlassEffectProps } from "./GlassEffect.js";
