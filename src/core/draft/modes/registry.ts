import { Failure } from "../../text/failure.ts";
import { listed, quoted } from "../../text/words.ts";
import { auction } from "./auction/auction.ts";
import { booster } from "./booster/booster.ts";
import { glimpse, supreme, teamDraft } from "./booster/presets.ts";
import { grid } from "./grid/grid.ts";
import { housman } from "./housman/housman.ts";
import { minesweeper } from "./minesweeper/minesweeper.ts";
import type { Mode } from "./mode.ts";
import { rochester } from "./rochester/rochester.ts";
import { rotisserie } from "./rotisserie/rotisserie.ts";
import { sealed } from "./sealed/sealed.ts";
import { solomon } from "./solomon/solomon.ts";
import { teamSealed } from "./team-sealed/team-sealed.ts";
import { winchester } from "./winchester/winchester.ts";
import { winston } from "./winston/winston.ts";

export const MODES = new Map<string, Mode>([
  ["booster", booster],
  ["sealed", sealed],
  ["winston", winston],
  ["winchester", winchester],
  ["grid", grid],
  ["rochester", rochester],
  ["rotisserie", rotisserie],
  ["housman", housman],
  ["minesweeper", minesweeper],
  ["solomon", solomon],
  ["auction", auction],
  ["glimpse", glimpse],
  ["supreme", supreme],
  ["team", teamDraft],
  ["team-sealed", teamSealed],
]);

export function modeNamed(name: string): Mode {
  const mode = MODES.get(name);
  if (!mode) throw new Failure(`There is no draft mode ${quoted(name)}. Use ${listed([...MODES.keys()], "or")}.`);
  return mode;
}
