import type { Command } from "commander";
import { CUBE_LIMITS } from "../../../core/cube/limits.ts";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";
import { wholeNumber } from "../whole-number.ts";

export function addCubeCommands(program: Command): void {
  const cubes = addCommand(
    program,
    "cube",
    "check a cube, work out its odds and deal packs from it",
    "cube check cube.txt",
  );
  const action = lazyActions(() => import("./actions.ts"));
  const addListCommand = (name: string, description: string, example: string): Command =>
    addCommand(cubes, `${name} <file>`, description, `cube ${name} cube.txt ${example}`.trim())
      .option("--allow-unknown", "keep cards that the catalogue lacks, by name")
      .option(...JSON_OPTION);

  const check = addListCommand("check", "report every problem in a list, and whether it fills a table", "--players 6");
  addTableOptions(check).action(action("check"));

  addListCommand("stats", "show a cube's colours, curve and types", "").action(action("stats"));

  const odds = addListCommand("odds", "give each card's expected copies a pack", "");
  addTableOptions(odds).action(action("odds"));

  const packs = addListCommand("packs", "deal packs, round by round", "--count 24 --seed friday")
    .option("--count <number>", "how many packs", wholeNumber(1), 1)
    .option("--seed <seed>", "a number or any text; the same seed deals the same packs")
    .option("--players <number>", "packs to a round (default: the count is one whole draft)", wholeNumber(1));
  addOverrides(packs).action(action("packs"));

  addCommand(
    cubes,
    "from-set <code> [more...]",
    "write a list that deals a set's boosters, or a set for each round",
    "cube from-set DOM > dom.txt",
  )
    .option("--chaos", "make each pack from any of the sets")
    .action(action("fromSet"));
}

function addTableOptions(command: Command): Command {
  return addOverrides(
    command
      .option("--players <number>", "how many players (default: 8)", wholeNumber(1, CUBE_LIMITS.players))
      .option(
        "--packs <number>",
        "packs for each player (default: as the list says)",
        wholeNumber(1, CUBE_LIMITS.rounds),
      ),
  );
}

/** Adds the flags that override a cube list's own settings. */
export function addOverrides(command: Command): Command {
  return command
    .optionsGroup("Instead of the list's settings:")
    .option("--with-replacement", "put each card back once it is dealt")
    .option("--no-with-replacement", "use the sheets up")
    .option("--duplicate-protection", "avoid two of one printing in a pack")
    .option("--no-duplicate-protection", "allow them")
    .option("--color-balance", "give the largest slot a card of each colour")
    .option("--no-color-balance", "leave colours to chance")
    .option("--pack-size <number>", "cards a pack, for a list with no slots", wholeNumber(1, CUBE_LIMITS.packCards));
}
