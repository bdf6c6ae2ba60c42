// Writes a finished draft pick by pick, in the two log formats that other drafting tools read.
import type { CubeCard, CubeFace } from "../cube/cube.ts";
import { LongText, lazy } from "../text/lazy.ts";
import type { Build } from "./bots/build.ts";
import type { Copy, Draft } from "./draft.ts";
import { modeNamed } from "./modes/registry.ts";

/** The details of a draft that a log needs but the engine does not store. */
export interface Occasion {
  id: string;
  /** In Unix milliseconds. */
  time: number;
  players: readonly { name: string; isBot: boolean; build?: Build }[];
}

/**
 * Returns a log in Draftmancer's format 2.1, plus the seed. With `only`, the log holds just that seat's cards. Its
 * large parts are computed lazily, while it is written as JSON.
 */
export function jsonLog(draft: Draft, { id, time, players }: Occasion, only?: number): Record<string, unknown> {
  const { cube, deal } = draft;
  const mode = modeNamed(deal.mode);
  const cards = new Set<CubeCard>();
  const idOf = (card: CubeCard): string => cards.add(card) && card.id;
  const idsOf = (copies: readonly Copy[]): string[] => copies.map(({ card }) => idOf(card));

  const users = players.map(({ name, isBot, build }, seat) => {
    const user = { userID: String(seat), userName: name, isBot };
    const { pool = [], turns = [] } = draft.seats[seat] ?? {};
    if (only !== undefined && only !== seat) return user;
    const picks = turns.map(({ round, turn, pack, picked, burned }) =>
      lazy(() => {
        const places = (copies: readonly Copy[]): number[] => copies.map((copy) => pack.indexOf(copy));
        return { packNum: round, pickNum: turn, pick: places(picked), burn: places(burned), booster: idsOf(pack) };
      }),
    );
    const main = new Set(build?.main);
    const zone = (isMain: boolean): string[] => idsOf(pool.filter(({ id }) => main.has(id) === isMain));
    const decklist = build && { main: zone(true), side: zone(false), lands: build.lands };
    return { ...user, picks, cards: idsOf(pool), decklist };
  });
  const whole = only === undefined && {
    seed: deal.seed,
    boosters: deal.boosters.map((pack) => pack.map(({ card }) => idOf(cube.cards[card] as CubeCard))),
  };
  return {
    version: "2.1",
    type: mode.logType ?? "Draft",
    sessionID: id,
    time,
    setRestriction: [],
    useCustomBoosters: false,
    customBoosters: [],
    teamDraft: mode.progress(draft.play, 0).team !== undefined,
    delayed: false,
    personalLogs: true,
    boosters: [],
    ...whole,
    users: Object.fromEntries(users.map((user) => [user.userID, user])),
    carddata: lazy(() => Object.fromEntries([...cards].map((card) => [card.id, lazy(() => cardData(card))]))),
  };
}

function cardData(card: CubeCard): Record<string, unknown> {
  const { id, name, colors, type, subtypes, set, rarity, back } = card;
  const renamed = { mana_cost: card.manaCost, cmc: card.manaValue, collector_number: card.number };
  return {
    id,
    name,
    colors,
    type,
    subtypes,
    set,
    rarity,
    ...renamed,
    ...shownOf(card),
    // Draftmancer cuts a name at "//" unless the card is split, and turns over only a card that has a back.
    ...(card.layout === "split" && { layout: "split" }),
    ...(back && { back: { name: back.name, type: back.type, subtypes: back.subtypes, ...shownOf(back) } }),
    is_custom: card.source !== "catalogue",
  };
}

function shownOf({ name, images, printedNames }: CubeFace): Record<string, unknown> {
  return { image_uris: images, printed_names: { en: name, ...printedNames } };
}

/** Returns one seat's picks in Magic Online's log format, which does not mark burns. */
export function mtgoLog(draft: Draft, { id, time, players }: Occasion, seat: number): LongText {
  const marked = (isMarked: boolean, name: string): string =>
    `${isMarked ? "--> " : "    "}${name.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}`;
  const paragraph = (lines: readonly string[]): string => `${lines.join("\n")}\n\n`;
  const turns = draft.seats[seat]?.turns ?? [];
  return new LongText(function* () {
    const heading = [`Event #: ${id}_${time}`, `Time: ${new Date(time).toUTCString()}`, "Players:"];
    yield paragraph([...heading, ...players.map(({ name }, at) => marked(at === seat, name))]);
    for (const [at, { round, turn, pack, picked }] of turns.entries()) {
      if (round !== turns[at - 1]?.round) yield paragraph(["------ Cube ------"]);
      const cards = pack.map((copy) => marked(picked.includes(copy), copy.card.name));
      yield paragraph([`Pack ${round + 1} pick ${turn + 1}:`, ...cards]);
    }
  });
}
