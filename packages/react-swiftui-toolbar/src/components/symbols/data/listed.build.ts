import declarations from "sf-symbols-typescript/dist/index.d.ts?raw";
import { parseName } from "../catalog/parse.js";
import { EAGER_NAMES } from "./eager-names.js";

const validNames = declarations.match(/(?<=\| ')[^']+/g) ?? [];
const drawnInFull = validNames.filter((name) => parseName(name)?.isExact);

export const LISTED_NAMES: string[] = [...new Set([...EAGER_NAMES, ...drawnInFull])].sort();
