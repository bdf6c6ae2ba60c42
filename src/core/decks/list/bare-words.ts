// Decides what a line with no count is. In a list of bare names it is a card; among counted lines it may be a title,
// a heading or a remark.
import { isDeckCard } from "../../cards/card.ts";
import { foldName, nameKey } from "../../cards/names.ts";
import type { Names } from "../names.ts";
import type { ListLine } from "./line-kinds.ts";

/** A "total" is a heading beyond doubt, such as "Threats (12)" above twelve cards. */
export type Role = "card" | "title" | "heading" | "total" | "remark";

type Words = Extract<ListLine, { kind: "words" }>;

const MAX_NAME_WORDS = 8;
const MAX_HEADING_WORDS = 3;
/** How many lines below a heading are added up to check its total. */
const MAX_GROUP_LINES = 100;

export function looksLikeName(name: string): boolean {
  const isShort = name.split(" // ").every((face) => face.split(" ", MAX_NAME_WORDS + 1).length <= MAX_NAME_WORDS);
  return isShort && !/https?:|[<>{}=|]|[a-z]{3}\.( |$)|: [\d$€£]/.test(name);
}

export function isBackHalf(name: string, names: Names): boolean {
  return names.find(name)?.faces.some((face, at) => at > 0 && foldName(face.name) === foldName(name)) ?? false;
}

/** Whether the list gives its cards counts, so that a line without one is unusual. */
export function isMostlyCounted(lines: readonly ListLine[], names: Names): boolean {
  const counted = lines.filter((line) => line.kind === "card" && line.card.count !== undefined);
  const bare = lines.flatMap((line) => (line.kind === "words" && looksLikeName(line.card.name) ? line.card.name : []));
  // Short lines of prose must not outvote a list whose cards are known.
  const hasKnownCards = counted.some((line) => line.kind === "card" && names.isPlayable(line.card.name));
  const rivals = hasKnownCards && !names.isPartial ? bare.filter(names.isPlayable) : bare;
  return counted.length > 0 && counted.length >= rivals.length;
}

export function bareWordsClassifier(lines: readonly ListLine[], names: Names): (at: number) => Role {
  const counted = new Set(lines.flatMap((line) => (line.kind === "card" ? (names.find(line.card.name) ?? []) : [])));
  const mostlyCounted = isMostlyCounted(lines, names);
  const firstContent = lines.findIndex(({ kind }) => kind === "words" || kind === "card");
  const firstCounted = lines.findIndex(({ kind }) => kind === "card");
  const firstSection = lines.findIndex((line) => line.kind === "heading" && line.section && line.section !== "group");
  const holdsCard = (at: number): boolean => lines[at]?.kind === "card" || lines[at]?.kind === "words";
  const isKnownCard = (at: number): boolean => {
    const line = lines[at];
    return line?.kind === "card" || (line?.kind === "words" && names.isPlayable(line.card.name));
  };
  const opensBlock = (at: number): boolean => !holdsCard(at - 1) && holdsCard(at + 1);
  const blocks = lines.filter((_, at) => holdsCard(at) && opensBlock(at)).length;
  const knowsMost =
    !names.isPartial &&
    lines.filter((_, at) => isKnownCard(at)).length * 2 >= lines.filter((_, at) => holdsCard(at)).length;
  // A suggestion that merely starts with the word, as "Rampage" does with "Ramp", is no sign of a misspelling.
  const isMisspelt = (name: string): boolean => {
    const [key, guess] = [nameKey(name), nameKey(names.suggest(name) ?? "")];
    return guess !== "" && (!guess.startsWith(key) || guess.length <= key.length + 1);
  };
  const copiesBelow = (at: number): number => {
    const below = lines.slice(at + 1, at + MAX_GROUP_LINES);
    const end = below.findIndex(({ kind }) => kind !== "card");
    return below
      .slice(0, end < 0 ? undefined : end)
      .reduce((sum, line) => sum + (line.kind === "card" ? (line.card.count ?? 1) : 0), 0);
  };

  function amongBareNames({ card: { name, set, count }, text, isBold }: Words, at: number, isFirst: boolean): Role {
    if (names.isPlayable(name)) {
      const isOneWord = !name.includes(" ") && !set && count === undefined;
      return isOneWord && opensBlock(at) && (text.endsWith(":") || (blocks > 1 && isBackHalf(name, names)))
        ? "heading"
        : "card";
    }
    if (set && looksLikeName(name)) return "card";
    // Tokens and Jumpstart's theme cards have names such as "Goblins", which people write as headings.
    if (names.knows(name)) return holdsCard(at + 1) ? "heading" : "remark";
    const callsItselfAList = /\b(?:cube|deck|list|export(?:ed)?)\b/i.test(name);
    const standsApart = !holdsCard(at + 1) && (blocks > 0 || firstSection >= 0) && at < lines.length - 1;
    if (isFirst && (callsItselfAList || standsApart || !looksLikeName(name)) && !isMisspelt(name)) return "title";
    if (!looksLikeName(name)) return "remark";
    if (/\(\d+\)$/.test(text))
      return isMisspelt(text.replace(/ ?\(\d+\)$/, "")) && !opensBlock(at) ? "card" : "heading";
    const isShort = name.split(" ").length <= MAX_HEADING_WORDS;
    const mayBeHeading = isBold || (knowsMost && blocks > 1 && isShort && opensBlock(at));
    return mayBeHeading && !isMisspelt(name) ? "heading" : "card";
  }

  function amongCountedLines(
    { card: { name, set, number, count }, text, isBold }: Words,
    at: number,
    isFirst: boolean,
  ): Role {
    const card = names.find(name);
    const isPlayable = card !== undefined && isDeckCard(card);
    const total = /[([](\d+)[)\]]$/.exec(text)?.[1];
    if (total !== undefined) {
      // "Sacrifice (5)" is a heading if it opens a block or has five cards below it, and five copies otherwise.
      const isHeading = opensBlock(at) || copiesBelow(at) === Number(total);
      if (count !== undefined) return isHeading ? "heading" : "card";
      return isHeading ? "total" : "heading";
    }
    if (isPlayable) {
      // A deck is often named after one of its cards, and a heading such as "Burn" can be the back half of one.
      if (isFirst && counted.has(card)) return "title";
      const mayBeHeading = isBackHalf(name, names) || (isBold && !name.includes(" "));
      if (holdsCard(at - 1) || !mayBeHeading) return "card";
    }
    if (isFirst) return set && number ? "card" : "title";
    if (set && looksLikeName(name)) return "card";
    if (!looksLikeName(name)) return "remark";
    const isAboveCards = lines[at + 1]?.kind === "card" || (isBold && lines[at + 2]?.kind === "card");
    if (isAboveCards && (!holdsCard(at - 1) || card || (isBold && !isMisspelt(name)))) return "heading";
    return card || at < firstCounted || (!isKnownCard(at - 1) && !isMisspelt(name)) ? "remark" : "card";
  }

  return (at) => {
    const line = lines[at];
    if (line?.kind !== "words") return "remark";
    const isFirst = at === firstContent && (firstSection < 0 || at < firstSection);
    return (mostlyCounted ? amongCountedLines : amongBareNames)(line, at, isFirst);
  };
}
