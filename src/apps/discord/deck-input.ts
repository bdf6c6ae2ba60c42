// Reads the deck that a command was given as an attached file, a link or a pasted list.

import { boundedFetch } from "../../adapters/sources/bounded-fetch.ts";
import { DECK_LIMITS } from "../../core/decks/limits.ts";
import { Failure } from "../../core/text/failure.ts";
import { linkIn } from "../../core/text/link.ts";
import { formatCount, quoted } from "../../core/text/words.ts";
import { unpackWorkbook } from "../../core/text/workbook.ts";
import { followLink, linkerOf } from "../../services/links/links.ts";
import type { BotContext, CommandRequest } from "./command.ts";

const FILE_HOSTS = ["https://cdn.discordapp.com", "https://media.discordapp.net"];
const HEADING = "(?:Sideboard|Deck|Commander|Companion):? +\\d";
/** Matches the gap where a line break was lost: before a heading, or before a count and a card name. */
const LOST_LINE_END = new RegExp(`(?<!SB:)(?:; *| +)(?=${HEADING}|SB: |\\d{1,2}x? (?!${HEADING})[\\p{L}"+_])`, "gu");

export interface DeckInput {
  list: string | Uint8Array;
  /** The deck site and page that the list came from, if it was given as a link. */
  source?: { site: string; url: string };
}

export async function readDeckInput(
  { options: { deck = "" }, attachment, maxDeckLength }: CommandRequest,
  context: BotContext,
): Promise<DeckInput> {
  const text = deck.trim();
  // As with Dreadbot, what follows a link is ignored.
  const link = linkIn(text.split(/\s/, 1)[0] ?? "");
  if (link) {
    const { list, ...source } = await followLink(linkerOf(context, context.catalogue), link, "deck");
    return { list, source };
  }
  if (attachment) return { list: await unpackWorkbook(await download(attachment, context)) };
  if (text === "") throw new Failure("Give a deck: a link, a list pasted after the command, or an attached file.");
  if (maxDeckLength && deck.length >= maxDeckLength) {
    throw new Failure(
      `Discord takes only ${formatCount(maxDeckLength)} characters there, so the list was probably cut short. Attach it as a file, or give a link.`,
    );
  }
  return { list: restoreLineBreaks(text.replace(/^```(?:[a-z]*\n)?(.*)```$/s, "$1")) };
}

// A slash command's option is a single line, so Discord turns the line breaks of a pasted list into spaces.
function restoreLineBreaks(list: string): string {
  if (list.includes("\n")) return list;
  return list.replace(LOST_LINE_END, (gap) => (gap.startsWith("  ") ? "\n\n" : "\n"));
}

async function download(
  { name, size, url }: NonNullable<CommandRequest["attachment"]>,
  { settings }: BotContext,
): Promise<Uint8Array> {
  try {
    if (size > DECK_LIMITS.bytes) throw new Failure("a deck file may be at most 1 MB");
    if (![...FILE_HOSTS, new URL(settings.discordUrl).origin].includes(new URL(url).origin)) {
      throw new Failure("it is not kept by Discord");
    }
    const { status, bytes } = await boundedFetch(url, { offline: settings.offline, maxBytes: DECK_LIMITS.bytes });
    if (status !== 200) throw new Failure(`Discord answered ${status}`);
    return bytes;
  } catch (error) {
    throw error instanceof Failure ? new Failure(`Cannot read ${quoted(name)}: ${error.message}.`) : error;
  }
}
