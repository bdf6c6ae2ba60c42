// Tags and the maybeboard are kept in comment lines, so that the list stays valid for Draftmancer:
//
//   # tags: Lightning Bolt = burn, removal
//   # maybe: 1 Opt (XLN) 65
import { tidyLine } from "../../text/lines.ts";

const TAGS = /^#\s*tags:\s*(.+) = (.*)$/i;
const MAYBE = /^#\s*maybe:\s*(.+)$/i;

export const MAYBE_PREFIX = "# maybe: ";

/** Blanks these comments, and a CSV's notes, which the reader of flat lists could take for headings or cards. */
export function withoutAnnotations(lines: readonly string[]): string[] {
  return lines.map((line) => (/^\s*#\s*(?:maybe:\s*\S|(?:tags|note):.+ = )/i.test(line) ? "" : line));
}

export function parseTagsLine(line: string): { name: string; tags: string[] } | undefined {
  const [, name, tags = ""] = TAGS.exec(line.trim()) ?? [];
  return name ? { name: name.trim(), tags: tags.split(",").map(tidyTag).filter(Boolean) } : undefined;
}

export function makeTagsLine(name: string, tags: readonly string[]): string {
  return `# tags: ${tidyLine(name)} = ${tags.join(", ")}`;
}

/** Returns the card line inside a maybeboard comment. */
export function parseMaybeLine(line: string): string | undefined {
  return MAYBE.exec(line.trim())?.[1];
}

/** Removes the marks that would break a tags line. */
export function tidyTag(tag: string): string {
  return tidyLine(tag.replaceAll(",", " ")).replace(/(^| )=(?= |$)/g, "$1-");
}

/** Whether a list has nothing to deal yet: it is blank, or has only tags and a maybeboard. */
export function isBlankList(list: string): boolean {
  return !/^[^\S\n\r]*(?!#\s*(?:maybe|tags):)\S/im.test(list);
}
