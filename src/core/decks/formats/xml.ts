// XML for the three formats that use it. A DOCTYPE is skipped unread, so no entity is ever fetched or expanded.

import sax from "sax";
import { type Diagnostic, errorAt, type Reading, warningAt } from "../../text/diagnostic.ts";
import { Failure } from "../../text/failure.ts";
import { splitLines, tidyLine } from "../../text/lines.ts";
import { quoted } from "../../text/words.ts";
import type { ListedEntry, Zone } from "../deck.ts";
import { countFrom } from "./format.ts";

const MAX_DEPTH = 32;

/** Names of elements and attributes are in lower case. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
  line: number;
}

/** Whether an element of this name opens a line, or follows the XML declaration. */
export function hasRoot(text: string, name: string): boolean {
  return new RegExp(String.raw`(?:^|[?\]-]>)[ \t]*<${name}[\s>/]`, "im").test(text);
}

/** Where a format keeps its cards. */
interface XmlLayout {
  root: string;
  /** The element that must contain the cards. The default is the root. */
  section?: string;
  card: string;
  /** Whether a card's text is its name. */
  hasText?: boolean;
}

/** Reads leniently, since tools write bare ampersands; but a file that is cut short is an error. */
export function readXml(text: string, { root, section = root, card, hasText }: XmlLayout): Reading<XmlElement> {
  const parser = sax.parser(false, { lowercase: true });
  const top: XmlElement = { name: "", attributes: {}, children: [], text: "", line: 0 };
  const open = [top];
  const current = (): XmlElement => open.at(-1) ?? top;
  const diagnostics: Diagnostic[] = [];
  const advice = `A card must be a <${card}> like the others.`;
  let deck: XmlElement | undefined;
  parser.onopentag = ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) throw new Failure(`XML may be nested at most ${MAX_DEPTH} deep. Is a tag left open?`);
    const element = {
      name,
      attributes: attributes as XmlElement["attributes"],
      children: [],
      text: "",
      line: parser.line + 1,
    };
    if (name === root) deck ??= element;
    const isPlaced = deck && open.includes(deck) && open.some((each) => each.name === section);
    if (name === card && !isPlaced)
      diagnostics.push(
        warningAt(element.line, `Left out a <${card}> that is outside the deck's <${section}>. Move it in.`),
      );
    const amongCards =
      current().name === card || (current().name === section && (section !== root || "name" in attributes));
    if (amongCards && name !== card && name !== section)
      diagnostics.push(warningAt(element.line, `Left out a ${quoted(name)}. ${advice}`));
    current().children.push(element);
    open.push(element);
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = parser.oncdata = (content) => {
    current().text += content;
    const stray = /[\p{L}\p{N}].*/su.exec(content)?.[0];
    if (!stray || !deck || !["", root, section, hasText ? "" : card].includes(current().name)) return;
    const line = parser.line + 2 - stray.split("\n").length;
    diagnostics.push(warningAt(line, `Left out ${quoted(tidyLine(stray))}. ${advice}`));
  };
  parser.onerror = ({ message }) => {
    throw new Failure(`The XML is broken: ${message.split("\n")[0]}.`);
  };

  try {
    parser.write(splitLines(text).join("\n")).flush();
    if (open.length > 1)
      throw new Failure(`The file ends before </${open[1]?.name}>, so cards may be missing. Export it again.`);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    diagnostics.push(errorAt(parser.line + 1, error.message));
  }
  return { value: deck ?? { ...top, children: [] }, diagnostics };
}

/** Every element of a name below `parent`, at any depth, so that a tag left open hides nothing. */
export function findAll(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.flatMap((child) => [...(child.name === name ? [child] : []), ...findAll(child, name)]);
}

/** The entry for a card element, or none and an error if the element names no card. */
export function cardEntry(
  element: XmlElement,
  zone: Zone,
  name: string | undefined,
  count: string | undefined,
  diagnostics: Diagnostic[],
): ListedEntry[] {
  const tidied = tidyLine(name ?? "");
  if (tidied) return [{ zone, count: countFrom(count ?? "1"), name: tidied, line: element.line }];
  diagnostics.push(errorAt(element.line, `This <${element.name}> has no card name. Add one, or remove it.`));
  return [];
}

/** Warns that a section's cards were skipped, if it has any. */
export function skippedSectionWarnings(section: XmlElement): Diagnostic[] {
  const message = `Left out the cards under ${quoted(section.attributes.name ?? "")}, which is no part of a deck.`;
  return findAll(section, "card").length > 0 ? [warningAt(section.line, message)] : [];
}

/** The characters that XML cannot hold even as references: controls, lone surrogates, U+FFFE and U+FFFF. */
const NOT_XML = /[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu;

export function escapeXml(text: string): string {
  return text
    .replace(NOT_XML, "")
    .replace(/[&<>"]/g, (character) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[character] ?? "quot"};`);
}

/** One CDATA section. Such a section cannot hold its own end mark, so a space is put inside that. */
export function cdata(text: string): string {
  return `<![CDATA[${text.replace(NOT_XML, "").replaceAll("]]>", "]] >")}]]>`;
}

/** ` a="1" b="2"`, for the attributes that have a value. */
export function xmlAttributes(attributes: Record<string, string | number | boolean | null | undefined>): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined || value === null ? "" : ` ${name}="${escapeXml(String(value))}"`))
    .join("");
}
