import { listed } from "../../../core/text/words.ts";
import { linkSiteNames } from "../../../services/links/links.ts";
import type { BotCommand } from "../command.ts";
import { hash, info, verify } from "./budget.ts";
import { card } from "./card.ts";
import { check } from "./check.ts";
import { leagueCommands } from "./league.ts";
import { rulesCommands } from "./rules.ts";
import { stampCommands } from "./stamp.ts";
import { tournamentCommands } from "./tournament.ts";

export const PREFIX = "$$";

export const help: BotCommand = {
  name: "help",
  description: "List the commands",
  prefixed: true,
  ephemeral: true,
  run: (_, { settings }) => ({
    content: [
      ...COMMANDS.map(({ name, description, prefixed, takesDeck }) => {
        const forms = [...(prefixed ? [PREFIX] : []), "/"].map(
          (start) => `\`${start}${name}${takesDeck ? " <deck>" : ""}\``,
        );
        return `${forms.join(" or ")}: ${description}`;
      }),
      "",
      `A deck is a pasted list, an attached file, or a link to ${listed(linkSiteNames(settings, "deck"), "or")}.`,
      "Leave the deck out of a slash command to get a box to paste it in.",
    ].join("\n"),
  }),
};

export const COMMANDS: readonly BotCommand[] = [
  verify,
  info,
  hash,
  help,
  card,
  check,
  ...leagueCommands,
  ...tournamentCommands,
  ...stampCommands,
  ...rulesCommands,
];
