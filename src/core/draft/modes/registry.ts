import { Failure } from "../../text/failure.ts";
import { listed, quoted } from "../../text/words.ts";
import { booster } from "./booster/booster.ts";
import type { Mode } from "./mode.ts";
import { sealed } from "./sealed/sealed.ts";

export const MODES = new Map<string, Mode>([
  ["booster", booster],
  ["sealed", sealed],
]);

export function modeNamed(name: string): Mode {
  const mode = MODES.get(name);
  if (!mode) throw new Failure(`There is no draft mode ${quoted(name)}. Use ${listed([...MODES.keys()], "or")}.`);
  return mode;
}
