// Makes text safe for Discord, and a reply small enough for it.
import { type APIEmbed, type BaseMessageOptions, embedLength } from "discord.js";
import type { Reply } from "./command.ts";

export const MAX_CONTENT = 2000;
const MAX_TITLE = 256;
const MAX_FIELD = 1024;
const MAX_DESCRIPTION = 4096;
const MAX_EMBED = 6000;

export const COLORS = { yes: 0x2e7d32, no: 0xc62828, plain: 0x546e7a };

/** A user's text, which can then format nothing, hide no link and mention no one. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, " ").replace(/[\\*_~`|[\]<>#@]/g, "\\$&");
}

export function codeBlock(text: string): string {
  return `\`\`\`\n${text.replaceAll("`", "'")}\n\`\`\``;
}

/** Discord shows it in each reader's own time zone. */
export function timeTag(iso: string): string {
  return `<t:${Math.floor(Date.parse(iso) / 1000)}:f>`;
}

export function cut(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\\\p{Cs}]+$/u, "")}…`;
}

/** What has to be cut from an embed is attached whole. */
export function messageOf({ content, embed: given, file }: Reply): BaseMessageOptions {
  const embed = given && withAllowedUrl(given);
  const fitted = embed && fit(embed);
  const whole = embed && textOf(embed);
  const overflow =
    whole && fitted && whole !== textOf(fitted) ? { filename: "details.txt", content: whole } : undefined;
  return {
    content: content && cut(content, MAX_CONTENT),
    embeds: fitted ? [fitted] : [],
    files: [file ?? [], overflow ?? []]
      .flat()
      .map(({ filename, content }) => ({ name: filename, attachment: Buffer.from(content) })),
  };
}

/** A reply's text with no embed and no file, which needs the fewest permissions. */
export function plainMessageOf({ content, embed }: Reply): BaseMessageOptions {
  const apology = ":warning: Sorry, Discord refused the full answer. The bot's owner can see why in its log.";
  const fields = embed?.fields?.map(({ name, value }) => `${name}\n${value}`) ?? [];
  const parts = [apology, content, embed?.title, ...fields, embed?.description];
  return { content: cut(parts.filter(Boolean).join("\n"), MAX_CONTENT) };
}

// Discord refuses a title's link to a host with no dot, such as "nas", so that link goes in the text.
function withAllowedUrl({ url, ...embed }: APIEmbed): APIEmbed {
  if (!url || /\.\w+$/.test(new URL(url).hostname)) return { ...embed, url };
  return { ...embed, description: [url, embed.description].filter(Boolean).join("\n") };
}

// The description takes the room that the other parts leave.
function fit({ title, description, fields = [], ...rest }: APIEmbed): APIEmbed {
  const embed = {
    ...rest,
    title: title && cut(title, MAX_TITLE),
    fields: fields.map(({ name, value, inline }) => ({
      name: cut(name, MAX_TITLE),
      value: cut(value, MAX_FIELD),
      inline,
    })),
  };
  const room = Math.min(MAX_DESCRIPTION, MAX_EMBED - embedLength(embed));
  return { ...embed, description: description && cut(description, room) };
}

function textOf({ description = "", fields = [] }: APIEmbed): string {
  const parts = [description, ...fields.map(({ name, value }) => `${name}\n${value}`)];
  return `${parts.join("\n\n").replace(/\\(.)/g, "$1").trim()}\n`;
}
