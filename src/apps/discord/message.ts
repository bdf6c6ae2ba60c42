// Escapes text for Discord, and fits replies within Discord's size limits.
import { type APIEmbed, type BaseMessageOptions, embedLength } from "discord.js";
import type { Reply } from "./command.ts";

export const MAX_CONTENT = 2000;
const MAX_TITLE = 256;
const MAX_FIELD = 1024;
const MAX_DESCRIPTION = 4096;
const MAX_EMBED = 6000;

export const COLORS = { yes: 0x2e7d32, no: 0xc62828, plain: 0x546e7a };

/** Escapes a user's text, so that it cannot add formatting, disguise a link or mention anyone. */
export function escapeText(text: string): string {
  return text.replace(/\p{Cc}/gu, " ").replace(/[\\*_~`|[\]<>#@]/g, "\\$&");
}

export function codeBlock(text: string): string {
  return `\`\`\`\n${text.replaceAll("`", "'")}\n\`\`\``;
}

/** Returns a timestamp that Discord shows in each reader's own time zone. */
export function timeTag(iso: string): string {
  return `<t:${Math.floor(Date.parse(iso) / 1000)}:f>`;
}

export function truncate(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\\\p{Cs}]+$/u, "")}…`;
}

/** Turns a reply into a Discord message. If the embed has to be truncated, its full text is attached as a file. */
export function messageOf({ content, embed: given, file }: Reply): BaseMessageOptions {
  const embed = given && withAllowedUrl(given);
  const fitted = embed && fit(embed);
  const whole = embed && textOf(embed);
  const overflow =
    whole && fitted && whole !== textOf(fitted) ? { filename: "details.txt", content: whole } : undefined;
  return {
    content: content && truncate(content, MAX_CONTENT),
    embeds: fitted ? [fitted] : [],
    files: [file ?? [], overflow ?? []]
      .flat()
      .map(({ filename, content }) => ({ name: filename, attachment: Buffer.from(content) })),
  };
}

/** Turns a reply into a message with no embed and no file, which needs the fewest permissions to send. */
export function plainMessageOf({ content, embed }: Reply): BaseMessageOptions {
  const apology = ":warning: Sorry, Discord refused the full answer. The bot's owner can see why in its log.";
  const fields = embed?.fields?.map(({ name, value }) => `${name}\n${value}`) ?? [];
  const parts = [apology, content, embed?.title, ...fields, embed?.description];
  return { content: truncate(parts.filter(Boolean).join("\n"), MAX_CONTENT) };
}

// Discord rejects an embed whose URL has a host with no dot, such as "nas", so such a URL moves into the description.
function withAllowedUrl({ url, ...embed }: APIEmbed): APIEmbed {
  if (!url || /\.\w+$/.test(new URL(url).hostname)) return { ...embed, url };
  return { ...embed, description: [url, embed.description].filter(Boolean).join("\n") };
}

// Truncates an embed to Discord's limits. The description gets the space that the other parts leave.
function fit({ title, description, fields = [], ...rest }: APIEmbed): APIEmbed {
  const embed = {
    ...rest,
    title: title && truncate(title, MAX_TITLE),
    fields: fields.map(({ name, value, inline }) => ({
      name: truncate(name, MAX_TITLE),
      value: truncate(value, MAX_FIELD),
      inline,
    })),
  };
  const room = Math.min(MAX_DESCRIPTION, MAX_EMBED - embedLength(embed));
  return { ...embed, description: description && truncate(description, room) };
}

function textOf({ description = "", fields = [] }: APIEmbed): string {
  const parts = [description, ...fields.map(({ name, value }) => `${name}\n${value}`)];
  return `${parts.join("\n\n").replace(/\\(.)/g, "$1").trim()}\n`;
}
