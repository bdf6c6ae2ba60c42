// The flags that change the budget rules. Every command that judges a deck takes them.

import { type Command, InvalidArgumentError } from "commander";
import { parseCents } from "../../../core/cards/money.ts";
import { PLAY_FORMATS, playFormatNamed } from "../../../core/decks/legality/play-formats.ts";
import { wholeNumber } from "../whole-number.ts";

export interface RuleOptions {
  rules?: string;
  format?: string;
  maxBracket?: number;
  mainBudget?: number;
  sideboardBudget?: number;
  minCards?: number;
  maxSideboard?: number;
  maxCopies?: number;
  ban?: string[];
  pool?: string;
  maxPriceAge?: number;
}

export function addRuleOptions(command: Command): Command {
  command.optionsGroup("Rules (Paper Dreadful unless changed):").option("--rules <file>", "a JSON file of rules");
  // `deck check` has a --format of its own.
  if (!command.options.some(({ long }) => long === "--format")) {
    command.option("--format <name>", "a play format, such as commander, in which the deck must be legal", playFormat);
  }
  return command
    .option("--max-bracket <number>", "the highest Commander bracket allowed", wholeNumber(2, 5))
    .option("--main-budget <dollars>", "the most that the main deck may cost", dollars)
    .option("--sideboard-budget <dollars>", "the most that the sideboard may cost", dollars)
    .option("--min-cards <count>", "the fewest cards in the main deck", wholeNumber(0))
    .option("--max-sideboard <count>", "the most cards in the sideboard", wholeNumber(0))
    .option("--max-copies <count>", "the most copies of one card", wholeNumber(1))
    .option("--pool <query>", 'the cards that may be played, as a search such as "f:pioneer"')
    .option("--max-price-age <hours>", "how old prices may be on a stamp", wholeNumber(0))
    .option("--ban <name>", "ban a card; may be repeated", (name: string, earlier: string[] = []) => [
      ...earlier,
      name,
    ]);
}

function playFormat(name: string): string {
  const format = playFormatNamed(name);
  if (!format) throw new InvalidArgumentError(`Use one of ${PLAY_FORMATS.map(({ id }) => id).join(", ")}.`);
  return format.id;
}

function dollars(value: string): number {
  const cents = parseCents(value.replace(/^\$/, ""));
  if (cents === null || cents > 1_000_000_000) throw new InvalidArgumentError("Give an amount such as 20 or 7.50.");
  return cents;
}
