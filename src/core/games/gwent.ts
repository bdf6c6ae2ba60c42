import { nameKey } from "../cards/names.ts";
import { addUp, countCopies } from "../decks/deck.ts";
import { errorAt, type Reading, warningAt } from "../text/diagnostic.ts";
import { compareText } from "../text/order.ts";
import { quoted } from "../text/words.ts";
import { cardListErrors, type ListedCopies, readDeckText } from "./deck-text.ts";

export interface GwentCard {
  name: string;
  artId: number;
  power: number;
  armor: number;
  provision: number;
  /** `faction`, `color`, `type` and `rarity` are in lower case. */
  faction: string;
  color: string;
  type: string;
  rarity: string;
  category: string;
  ability: string;
}

export interface GwentList {
  name: string;
  author: string;
  /** Such as "9.1.0", or "latest". */
  version: string;
  faction: string;
  description: string;
  cards: ListedCopies[];
}

export type GwentEntry = ListedCopies & { card: GwentCard | undefined };

export interface GwentDeck extends Omit<GwentList, "cards"> {
  leader: GwentEntry | undefined;
  stratagem: GwentEntry | undefined;
  /** Sorted by provision cost, highest first. */
  cards: GwentEntry[];
  totals: Record<"scraps" | "cards" | "units" | "provisions", number>;
}

const SCRAPS = new Map(Object.entries({ legendary: 800, epic: 200, rare: 80 }));
const COMMON_SCRAPS = 30;
const FACTIONS = ["Monsters", "Nilfgaard", "Northern Realms", "Scoia'tael", "Skellige", "Syndicate"];
const HEADER = /^(?:\/\/+|#)? ?(name|creator|author|faction|(?:gwent[_ ])?version) ?[:=] ?(.*)$/i;

/** Reads a Gwent deck file, without looking up its cards. */
export function readGwentList(bytes: Uint8Array): Reading<GwentList> {
  const { value: text, diagnostics } = readDeckText(bytes);
  const list: GwentList = { name: "", author: "", version: "", faction: "", description: text.description, cards: [] };
  let title = "";
  text.lines.forEach((words, at) => {
    const line = at + 1;
    const [, key, value = ""] = HEADER.exec(words) ?? [];
    const [, count, name] = /^(\d+) ?[x×]? (.+)$/i.exec(words) ?? [];
    if (key && /version/i.test(key)) {
      list.version = /^v?(\d{1,3}(?:\.\d{1,3}){0,3}|latest)$/i.exec(value)?.[1]?.toLowerCase() ?? value;
      if (!/^(\d{1,3}(\.\d{1,3}){0,3}|latest|)$/.test(list.version)) {
        diagnostics.push(errorAt(line, `${quoted(value)} is no version of Gwent. Write one such as 9.1.0.`));
      }
    } else if (key) list[/name/i.test(key) ? "name" : /faction/i.test(key) ? "faction" : "author"] = value;
    else if (name) list.cards.push({ count: Number(count), name, line });
    else if (words === "" || /^(\/\/|#)/.test(words)) return;
    else if (text.lines.findIndex(Boolean) === at) title = words;
    else
      diagnostics.push(errorAt(line, `Cannot read ${quoted(words)}. Write a count and a name, such as "2 Courier".`));
  });
  diagnostics.push(...cardListErrors(list.cards, diagnostics, "2 Courier"));
  if (list.version === "" && list.cards.length > 0) {
    diagnostics.push(warningAt(0, 'The latest cards are used. Add a line such as "// GWENT_VERSION : 9.1.0".'));
  }
  return { value: { ...list, name: list.name || title, version: list.version || "latest" }, diagnostics };
}

/** A version as the card data has it: "9.1" is "9.1.0". */
export function fullVersion(version: string): string {
  return version.replace(/^\d+$/, "$&.0").replace(/^\d+\.\d+$/, "$&.0");
}

/**
 * Looks up a list's cards. The list does not mark its leader or stratagem, so they are recognised from the card data.
 */
export function gwentDeck(list: GwentList, find: (name: string) => GwentCard | undefined): GwentDeck {
  const entries = addUp(
    list.cards.map((listed) => ({ ...listed, card: find(listed.name), name: find(listed.name)?.name ?? listed.name })),
    ({ name }) => nameKey(name),
  );
  const leader = entries.find(({ card }) => card?.category === "Leader" || card?.color === "leader");
  const stratagem = entries.find(({ card }) => card?.type === "stratagem");
  const cards = entries
    .filter((entry) => entry !== leader && entry !== stratagem)
    .sort((a, b) => (b.card?.provision ?? 0) - (a.card?.provision ?? 0) || compareText(a.name, b.name));
  const sum = (among: GwentEntry[], measure: (card: GwentCard) => number): number =>
    among.reduce((total, { card, count }) => total + (card ? measure(card) * count : 0), 0);
  const totals = {
    scraps: sum(stratagem ? [...cards, stratagem] : cards, ({ rarity }) => SCRAPS.get(rarity) ?? COMMON_SCRAPS),
    cards: countCopies(cards),
    units: sum(cards, ({ type }) => Number(type === "unit")),
    provisions: sum(cards, ({ provision }) => provision),
  };
  return {
    ...list,
    faction: factionName(list.faction || (leader?.card?.faction ?? "")),
    leader,
    stratagem,
    cards,
    totals,
  };
}

/** One spelling for each faction, since card data says "monster" and "northern_realms". */
export function factionName(written: string): string {
  const keyOf = (name: string): string => nameKey(name).replace(/_|s$/g, "");
  return FACTIONS.find((faction) => keyOf(faction) === keyOf(written)) ?? written;
}
