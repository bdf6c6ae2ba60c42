import { type Command, InvalidArgumentError } from "commander";
import { BUDGET_FORMAT_IDS, budgetFormatNamed, PAPER_DREADFUL } from "../../../core/budget/rules.ts";
import { PLAY_FORMATS, playFormatNamed } from "../../../core/decks/legality/play-formats.ts";
import { addRuleOptions } from "../budget/rule-options.ts";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";
import { wholeNumber } from "../whole-number.ts";

const PLAY_FORMAT_IDS = [...PLAY_FORMATS.map(({ id }) => id), ...BUDGET_FORMAT_IDS].join(", ");

export function addDeckCommands(program: Command): void {
  const decks = addCommand(program, "deck", "read, convert, check and analyse a deck file", "deck show deck.txt");
  const action = lazyActions(() => import("./actions.ts"));

  addCommand(decks, "show <file>", "print a deck by type, with its price", "deck show deck.cod")
    .option(...JSON_OPTION)
    .action(action("show"));

  addCommand(decks, "convert <file>", "write a deck in another tool's format", "deck convert deck.dek --to arena")
    .requiredOption(
      "--to <format>",
      "text, arena, mtgo, mtgo-text, mwdeck, cockatrice, xmage, forge, octgn, csv, json or deckform",
    )
    .option("--plain", "keep only counts, names and zones")
    .action(action("convert"));

  const check = addCommand(
    decks,
    "check <file>",
    "say whether a deck is legal in a format",
    "deck check deck.txt --format modern",
  )
    .option("--format <name>", `${PLAY_FORMAT_IDS} (default: the one that the file names)`, playFormat)
    .option(...JSON_OPTION);
  addRuleOptions(check).action(action("check"));

  addCommand(
    decks,
    "stats <file>",
    "show the curve, the colours and the odds of a draw",
    'deck stats deck.txt --card "Opt" --turn 3',
  )
    .option(
      "--card <name>",
      "give the odds of drawing this card; repeat it for any of several",
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .option("--turn <number>", "the last turn to give odds for", wholeNumber(1, 50), 5)
    .option(...JSON_OPTION)
    .action(action("stats"));

  addCommand(decks, "hand <file>", "deal a sample hand", "deck hand deck.txt --seed 7")
    .option("--seed <seed>", "a number or any text; the same seed deals the same hand")
    .option("--draws <count>", "how many later draws to show", wholeNumber(0, 250), 3)
    .option(...JSON_OPTION)
    .action(action("hand"));

  addCommand(
    decks,
    "diff <before> <after>",
    "list the cards that differ between two decks",
    "deck diff old.cod new.txt",
  )
    .option(...JSON_OPTION)
    .action(action("diff"));
}

function playFormat(name: string): string {
  if (playFormatNamed(name) ?? budgetFormatNamed(name, PAPER_DREADFUL)) return name;
  throw new InvalidArgumentError(`Use one of ${PLAY_FORMAT_IDS}.`);
}
