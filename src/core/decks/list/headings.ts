// Finds what a heading says about the cards below it.
import type { Zone } from "../deck.ts";
import { lettersOf, zoneNamed } from "../zone-words.ts";

/**
 * Besides the zones: "ideas" are cuts and upgrades, "extras" are Attractions, planes and the like, "prose" is writing
 * about the deck, and a "group" is a part of whichever zone it is in, such as its creatures.
 */
export type Section = Zone | "ideas" | "tokens" | "extras" | "prose" | "group";

export interface Meaning {
  section: Section;
  /** Whether the heading has words that were not understood. */
  isGuess?: boolean;
}

const MAX_WORDS = 8;

function anyOf(words: string): RegExp {
  return new RegExp(`^(?:${words.trim().split(/\s+/).join("|")})s?$`);
}

const GROUP = anyOf(`creature land spell instant sorcery sorceries sorc artifact enchantment planeswalker battle kindred
  tribal other non noncreature nonland basic nonbasic total card and ramp removal draw tutor protection recursion utility
  interaction finisher mana base manabase rock wipe board count qty quantity amount name drop cmc mv common uncommon rare
  mythic white blue black red green gold multi multicolou?r(?:ed)? colou?r(?:ed|less)? mono hybrid guild misc fixing
  azorius dimir rakdos gruul selesnya orzhov izzet golgari boros simic esper grixis jund naya bant abzan jeskai sultai
  mardu temur`);
const FILLER = anyOf(`the my our your a of for in to and or with card list full complete final current total section
  partner zone best bo one three game used needed made required extra more some later next this deck version sheet pile`);
const IDEAS =
  anyOf(`idea cut upgrade maybe maybeboard consider considering considered consideration wishlist swap removed
  alternative alternate candidate replacement suggestion retired rejected watchlist acquire scratchpad excluded unused bench`);
/** These words mean ideas only among other known words, since "Potential blockers" is a part of a deck. */
const WEAK_IDEAS =
  anyOf(`potential possible possibilities future option optional buy try test testing add addition remove
  out honou?rable mention wish want wanted shopping spare leftover`);
const IDEA_FILLER = anyOf("budget expensive recent recently path target under on not included last week from");
const TOKENS = anyOf("token emblem");
const EXTRAS = anyOf("attraction sticker contraption plane planar scheme vanguard dungeon");
const PROSE = anyOf(`note strategy guide plan gameplan changelog change history matchup mulligan overview summary
  description primer introduction intro tip how why stat statistic analysis sideboarding key highlight synergy synergies`);

/** Whether every word names a type, colour or role of card, as in "Instants and sorceries". */
export function isGroupHeading(text: string): boolean {
  const words = wordsOf(text);
  return words.length > 0 && words.every((word) => GROUP.test(word));
}

/** The zone of a heading that has only the zone's name, with perhaps a total and some marks. */
export function zoneOfHeading(text: string): Zone | undefined {
  return zoneNamed(
    wordsOf(text)
      .filter((word) => !/^cards?$/.test(word))
      .join(""),
  );
}

/**
 * What a heading means, if it is understood. `isMarked` says that the line is surely a heading or a comment. Without
 * that it may be a card that the catalogue lacks, so one telling word is not enough.
 */
export function meaningOf(text: string, isMarked: boolean): Meaning | undefined {
  const zone = zoneOfHeading(text);
  if (zone) return { section: zone };
  // Words in brackets, or after a dash or a colon, qualify the heading: "Sideboard (best of three)".
  const [head = "", ...rest] = text.replace(/^[^\p{L}]+/u, "").split(/[([{:–—]| - /);
  const tail = wordsOf(rest.join(" "));
  const meaning = meaningOfWords(wordsOf(head), isMarked);
  const isOpen = meaning === undefined || ["group", "main"].includes(meaning.section);
  const fromTail = isOpen && tail.length <= 3 ? meaningOfWords(tail, false) : undefined;
  return fromTail && ["sideboard", "maybeboard", "ideas"].includes(fromTail.section)
    ? { ...fromTail, isGuess: true }
    : meaning;
}

function meaningOfWords(words: readonly string[], isMarked: boolean): Meaning | undefined {
  const zone = zoneNamed(words.join(""));
  if (zone) return { section: zone };
  if (words.length === 0 || words.length > MAX_WORDS) return undefined;
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const hasOnly = (...patterns: RegExp[]): boolean =>
    words.every((word) => patterns.some((pattern) => pattern.test(word)));
  if (hasOnly(GROUP)) return { section: "group" };

  const hasSideboard = /\b(?:side ?(?:board|deck)|sb)\b/.test(words.join(" "));
  if (has(/^(?:no|without)$/)) return undefined;
  if (has(PROSE) && (isMarked || hasSideboard || hasOnly(PROSE, FILLER))) return { section: "prose" };
  const opensWithIdeas = /^(?:cuts|ideas|upgrades) (?:for|from|to|if)\b/.test(words.join(" "));
  if (has(IDEAS) && (isMarked || hasSideboard || opensWithIdeas)) return { section: "ideas" };
  const isAboutIdeas = has(IDEAS) || has(WEAK_IDEAS) || words.join(" ") === "not included";
  if (isAboutIdeas && hasOnly(IDEAS, WEAK_IDEAS, IDEA_FILLER, FILLER, /^(?:other|sideboard)$/))
    return { section: "ideas" };
  if (hasSideboard) {
    if (has(/^main/)) return { section: "main", isGuess: true };
    return { section: "sideboard", isGuess: !hasOnly(FILLER, GROUP, /^(?:side|sideboard|sb)$/) };
  }
  if (has(EXTRAS) && hasOnly(EXTRAS, TOKENS, FILLER)) return { section: "extras" };
  if (has(TOKENS) && (isMarked || hasOnly(TOKENS, FILLER, GROUP) || words[0] === "tokens"))
    return { section: "tokens" };

  const zones = new Set(words.flatMap((word) => (word === "board" ? [] : (zoneNamed(word) ?? []))));
  const others = words.filter((word) => !zoneNamed(word) && !FILLER.test(word));
  const isImport = (word: string): boolean => /^(?:import|export|arena|mtgo|moxfield|plain|text)$/.test(word);
  if ((zones.has("main") || others.some(isImport)) && others.every((word) => GROUP.test(word) || isImport(word)))
    return { section: "main" };
  const [only] = zones;
  return only && zones.size === 1 && others.length === 0 ? { section: only } : undefined;
}

function wordsOf(text: string): string[] {
  return (text.replace(/\(s\)/i, "").match(/[\p{L}\p{M}]+/gu) ?? []).map(lettersOf);
}
