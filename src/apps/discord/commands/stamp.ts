import { priceCaveat, type Stamp } from "../../../core/budget/stamp.ts";
import { describeTotals } from "../../../core/budget/wording.ts";
import { counted } from "../../../core/text/words.ts";
import { compareList } from "../../../services/stamps/check.ts";
import { findStamp, listStamps, removeStamp, stampFile, stampIdIn, stampUrl } from "../../../services/stamps/stamps.ts";
import type { BotCommand, BotContext, CommandRequest, Option, Reply } from "../command.ts";
import { readDeckInput } from "../deck-input.ts";
import { COLORS, escapeText, timeTag, truncate } from "../message.ts";
import { changeLines, verdictEmbed } from "../verdict-view.ts";

const LISTED = 12;

const stampOption: Option = { name: "stamp", description: "A stamp's id or link", required: true };

export const stampCommands: BotCommand[] = [
  {
    name: "stamp check",
    description: "Check a deck against a stamp",
    options: [stampOption],
    takesDeck: true,
    async run(request, context) {
      // The whole channel sees the reply, so the stamp is looked up anonymously. Even the caller's own hidden league
      // entry is not found.
      const stamp = await findStamp(context.db, undefined, idOf(request));
      const changes = await context.runJob(
        compareList,
        stamp,
        (await readDeckInput(request, context)).list,
        context.catalogue,
      );
      const content =
        changes.length === 0
          ? ":white_check_mark: The list is the one on the stamp."
          : `:x: The list has ${counted(changes.length, "difference")} from the stamp.`;
      const made = `Made${stamp.player ? ` for ${escapeText(stamp.player)}` : ""} on ${timeTag(stamp.stampedAt)}`;
      const embed = verdictEmbed(stamp, [...stampNotes(stamp, context).lines, made, ...changeLines(changes)]);
      return { content, embed: changes.length === 0 ? embed : { ...embed, color: COLORS.no } };
    },
  },
  {
    name: "stamp list",
    description: "List your newest stamps",
    ephemeral: true,
    async run({ user }, context) {
      const { items, total } = await listStamps(context.db, user, { limit: LISTED, offset: 0 });
      const lines = items.map(
        (stamp) =>
          `- ${stampLink(stamp.id, context)} ${timeTag(stamp.stampedAt)} ${escapeText(truncate(stamp.name ?? describeTotals(stamp), 40))}`,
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
    ephemeral: true,
    async run(request, { db }) {
      await removeStamp(db, request.user, idOf(request));
      return { content: "The stamp's page is deleted. A copy of its file stays valid." };
    },
  },
];

/**
 * Returns a reply's lines about a stamp. If there is no public URL to link to, also returns the stamp's file to attach.
 */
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

function idOf({ options: { stamp = "" } }: CommandRequest): string {
  return stampIdIn(stamp) ?? "";
}
