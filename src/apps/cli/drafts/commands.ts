import { type Command, InvalidArgumentError, Option } from "commander";
import { CUBE_LIMITS } from "../../../core/cube/limits.ts";
import { addOverrides } from "../cubes/commands.ts";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";
import { wholeNumber } from "../whole-number.ts";

export function addDraftCommands(program: Command): void {
  const drafts = addCommand(program, "draft", "have bots draft a cube", "draft simulate cube.txt");
  const simulate = addCommand(
    drafts,
    "simulate <file>",
    "show the decks of one draft, or each card's average pick over many",
    "draft simulate cube.txt --drafts 1000",
  )
    .option("--seats <number>", "how many bots", wholeNumber(1, CUBE_LIMITS.players), 8)
    .option("--seed <seed>", "a number or any text; the same seed gives the same drafts")
    .option("--drafts <number>", "how many drafts", wholeNumber(1), 1)
    .addOption(new Option("--mode <mode>", "how packs become pools").choices(["booster", "sealed"]).default("booster"))
    .option("--allow-unknown", "keep cards that the catalogue lacks, by name")
    .option(...JSON_OPTION);
  addOverrides(simulate)
    .option("--packs <number>", "packs for each seat", wholeNumber(1, CUBE_LIMITS.rounds))
    .option("--picks <numbers>", "cards to take each turn; 2,1 is two at first and then one", byTurn(1))
    .option("--burns <numbers>", "cards to remove each turn, written likewise", byTurn(0))
    .action(lazyActions(() => import("./actions.ts"))("simulateDrafts"));
}

/** Returns a parser for a comma-separated list with one number for each turn, such as "2,1". */
function byTurn(least: number): (value: string) => number[] {
  return (value) => {
    if (!/^\d+(,\d+)*$/.test(value)) throw new InvalidArgumentError("Give a number, or several with commas between.");
    return value.split(",").map(wholeNumber(least, CUBE_LIMITS.packCards));
  };
}
