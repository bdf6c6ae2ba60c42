import { priceCaveat, type Stamp } from "../../../core/budget/stamp.ts";
import { describeTotals } from "../../../core/budget/wording.ts";
import { counted } from "../../../core/text/words.ts";
import { compareList } from "../../../services/stamps/check.ts";
import { findStamp, listStamps, removeStamp, stampFile, stampIdIn, stampUrl } from "../../../services/stamps/stamps.ts";
import type { Ask, BotCommand, BotContext, Option, Reply } from "../command.ts";
import { givenDeck } from "../given-deck.ts";
import { COLORS, cut, plain, timeTag } from "../message.ts";
import { changeLines, verdictEmbed } from "../verdict-view.ts";

const LISTED = 12;

const stampOption: Option = { name: "stamp", description: "A stamp's id or link", required: true };

export const stampCommands: BotCommand[] = [
  {
    name: "stamp check",
    description: "Check a deck against a stamp",
    options: [stampOption],
    takesDeck: true,
    async run(ask, context) {
      // The whole channel sees the answer, so even the caller's own hidden entry is not found.
      const stamp = await findStamp(context.db, undefined, idOf(ask));
      const changes = await context.runJob(compareList, stamp, (await givenDeck(ask, context)).list, context.catalogue);
      const content =
        changes.length === 0
          ? ":white_check_mark: The list is the one on the stamp."
          : `:x: The list has ${counted(changes.length, "difference")} from the stamp.`;
      const made = `Made${stamp.player ? ` for ${plain(stamp.player)}` : ""} on ${timeTag(stamp.stampedAt)}`;
      const embed = verdictEmbed(stamp, [...stampNotes(stamp, context).lines, made, ...changeLines(changes)]);
      return { content, embed: changes.length === 0 ? embed : { ...embed, color: COLORS.no } };
    },
  },
  {
    name: "stamp list",
    description: "List your newest stamps",
    discreet: true,
    async run({ user }, context) {
      const { items, total } = await listStamps(context.db, user, { limit: LISTED, offset: 0 });
      const lines = items.map(
        (stamp) =>
          `- ${stampLink(stamp.id, context)} ${timeTag(stamp.stampedAt)} ${plain(cut(stamp.name ?? describeTotals(stamp), 40))}`,
      );
      return {
        embed: {
          title: `You have ${counted(total, "stamp")}`,
          description: lines.join("\n") || undefined,
          color: COLORS.plain,
        },
      };
    },
  },
  {
    name: "stamp delete",
    description: "Delete one of your stamps",
    options: [stampOption],
    discreet: true,
    async run(ask, { db }) {
      await removeStamp(db, ask.user, idOf(ask));
      return { content: "The stamp's page is deleted. A copy of its file stays valid." };
    },
  },
];

/** What a reply says of a stamp. One that has no page to link to is attached. */
export function stampNotes(stamp: Stamp, context: BotContext): { lines: string[]; file: Reply["file"] } {
  const caveat = priceCaveat(stamp);
  return {
    lines: [`Stamp ${stampLink(stamp.id, context)}`, ...(caveat ? [`:warning: ${caveat}`] : [])],
    file: context.settings.publicUrl ? undefined : stampFile(stamp),
  };
}

export function stampLink(id: string, { settings }: BotContext): string {
  const url = stampUrl(settings, id);
  return url ? `[${id}](${url})` : `\`${id}\``;
}

function idOf({ options: { stamp = "" } }: Ask): string {
  return stampIdIn(stamp) ?? "";
}
