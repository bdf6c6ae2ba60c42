import { type Command, InvalidArgumentError, Option } from "commander";
import { CUBE_LIMITS } from "../../../core/cube/limits.ts";
import type { ModeSettings } from "../../../core/draft/draft.ts";
import { MODES } from "../../../core/draft/modes/registry.ts";
import { addOverrides } from "../cubes/commands.ts";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";
import { wholeNumber } from "../whole-number.ts";

export function addDraftCommands(program: Command): void {
  const drafts = addCommand(program, "draft", "have bots draft a cube", "draft simulate cube.txt");
  const simulate = addCommand(
    drafts,
    "simulate <file>",
    "show the decks of one draft, or the pick order and colours of many",
    "draft simulate cube.txt --drafts 1000",
  )
    .option(
      "--seats <number>",
      "how many bots; by default 8, or what suits the mode",
      wholeNumber(1, CUBE_LIMITS.players),
    )
    .option("--seed <seed>", "a number or any text; the same seed gives the same drafts")
    .option("--drafts <number>", "how many drafts", wholeNumber(1), 1)
    .addOption(new Option("--mode <mode>", "how packs become pools").choices([...MODES.keys()]).default("booster"))
    .option("--allow-unknown", "keep cards that the catalogue lacks, by name")
    .option(...JSON_OPTION);
  addOverrides(simulate)
    .option("--packs <number>", "packs for each seat", wholeNumber(1, CUBE_LIMITS.rounds))
    .option("--picks <numbers>", "cards to take each turn; 2,1 is two at first and then one", byTurn(1))
    .option("--burns <numbers>", "cards to remove each turn, written likewise", byTurn(0))
    .option("--set <name=value>", "one of the mode's own settings, such as grids=12; can be repeated", addSetting)
    .action(lazyActions(() => import("./actions.ts"))("simulateDrafts"));
}

function addSetting(text: string, earlier: ModeSettings = {}): ModeSettings {
  const [, name, value] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (!name || !value) throw new InvalidArgumentError("Give a name and a value, such as grids=12.");
  const isSwitch = value === "true" || value === "false";
  return { ...earlier, [name]: isSwitch ? value === "true" : /^-?\d+$/.test(value) ? Number(value) : value };
}

/** Returns a parser for a comma-separated list with one number for each turn, such as "2,1". */
function byTurn(least: number): (value: string) => number[] {
  return (value) => {
    if (!/^\d+(,\d+)*$/.test(value)) throw new InvalidArgumentError("Give a number, or several with commas between.");
    return value.split(",").map(wholeNumber(least, CUBE_LIMITS.packCards));
  };
}
