// What must hold in every mode of the registry, over seeded drafts with random settings and random legal play.
import { describe, expect, it } from "vitest";
import { cubeWith } from "../../../../test/support/drafts.ts";
import { randomBelow, rngFrom, shuffle } from "../../cards/random.ts";
import { Failure } from "../../text/failure.ts";
import { advance } from "../engine.ts";
import { apply, IllegalAction, isOver, newBot, replay, simulate, startDraft, view } from "../index.ts";
import { playBots } from "../simulate.ts";
import { seatCountsOf } from "./mode.ts";
import { MODES } from "./registry.ts";

const NAMES = Array.from({ length: 200 }, (_, at) => `c${at}`);
const cardAt = (at) => ({ type: "Creature", mana_cost: `${at % 4}${"WUBRG"[at % 5]}`, rating: ((at * 37) % 51) / 10 });
const cube = cubeWith(
  NAMES,
  Object.fromEntries(NAMES.map((name, at) => [name, cardAt(at)])),
  { colorBalance: false },
  `[Main]\n${NAMES.map((name) => `6 ${name}`).join("\n")}`,
);

const oneOf = (rng, items) => items[randomBelow(rng, items.length)];
const idsOf = (copies) => copies.map(({ id }) => id);

function smallDraft(mode, rng) {
  const any = ({ type, least, most, options }) =>
    type === "number"
      ? Math.min(most, least + randomBelow(rng, 4))
      : oneOf(rng, type === "switch" ? [true, false] : Object.keys(options));
  for (;;) {
    const settings = Object.entries(MODES.get(mode).settings).map(([key, setting]) => [key, any(setting)]);
    const seats = oneOf(rng, seatCountsOf(MODES.get(mode)).slice(0, 3));
    const sizes = { packs: 1 + randomBelow(rng, 2), packSize: 1 + randomBelow(rng, 6), seed: randomBelow(rng, 1e6) };
    try {
      return startDraft(cube, { mode, seats, ...sizes, modeSettings: Object.fromEntries(settings) });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  }
}

function randomAction({ seat, pool, prompts: [prompt] }, rng) {
  if (!prompt) return undefined;
  const action = { type: prompt.type, seat, prompt: prompt.id };
  const ids = shuffle(rng, idsOf(prompt.pack ?? prompt.cards));
  if (prompt.type === "pick")
    return { ...action, picks: ids.splice(0, prompt.picks), burns: ids.slice(0, prompt.burns) };
  const { input, options } = prompt;
  if (input?.type === "claim" && ids.length > 0 && pool.length < 23 && randomBelow(rng, 2 * ids.length) > 0) {
    return { ...action, cards: ids.slice(0, 1) };
  }
  if (!input || input.type === "claim") return { ...action, option: randomBelow(rng, options.length) };
  if (randomBelow(rng, 10) === 0) return action;
  if (input.type === "swap") return { ...action, cards: [oneOf(rng, input.give), oneOf(rng, input.take)] };
  if (input.type === "divide") return { ...action, cards: ids.filter(() => randomBelow(rng, 2)) };
  const most = Math.floor(input.funds / ids.length / (1 + randomBelow(rng, 3)));
  return { ...action, bids: ids.map(() => randomBelow(rng, most + 1)) };
}

/** Calls `check` with every state of some random drafts, and the action that is about to be applied to it. */
function inEveryDraft(mode, check, drafts = 12) {
  for (let seed = 0; seed < drafts; seed++) {
    const rng = rngFrom(`${mode} ${seed}`);
    let draft = smallDraft(mode, rng);
    while (!isOver(draft)) {
      const asked = draft.seats.map((_, seat) => view(draft, seat)).filter(({ prompts }) => prompts.length > 0);
      const action = randomAction(oneOf(rng, asked), rng);
      check(draft, action);
      draft = apply(draft, action);
      if (draft.log.length > 3_000) throw new Error("The draft does not end.");
    }
    check(draft);
  }
}

function idsWithin(value, found = new Set()) {
  if (value?.dealt) return found.add(value.id);
  for (const part of typeof value === "object" ? Object.values(value ?? {}) : []) idsWithin(part, found);
  return found;
}

const stateOf = ({ seats, play, log }) =>
  JSON.stringify([seats, play, log], (_, value) => (value?.dealt ? value.id : value));

/** The cards that a seat may know besides its own pool, by the rules and from the mode's whole state. */
const MAY_SEE = {
  winston: ({ play }, seat) => (seat === play.active ? play.piles[play.current] : []),
  winchester: ({ play }) => play.stack.slice(0, play.drawn),
  grid: ({ play }) => [play.grids.slice(0, play.round), play.grids[play.round].slice(0, play.turn > 0 ? 12 : 9)],
  rochester: ({ play }) => play.packs.slice(0, play.round + 1),
  rotisserie: ({ play, seats }) => [play.free, seats],
  housman: ({ play }, seat) => [play.faceUp, play.hands[seat], play.moves],
  minesweeper: ({ play, seats }) => [play.cells, seats.map(({ pool }) => pool)],
  solomon: ({ play }) => play.deals.slice(0, play.round + 1),
  auction: ({ play }) => play.packs.slice(0, play.round + 1),
  "team-sealed": ({ play: { free }, seats }, seat) =>
    seat === null ? [] : [free[seat % free.length], seats.filter((_, at) => (at - seat) % free.length === 0)],
};
const ownPack = ({ play }, seat) => play?.boosterSeats[seat]?.queue[0];

describe.each([...MODES.keys()])("any %s draft", (mode) => {
  it("ends, with every card in exactly one place all along", () => {
    inEveryDraft(mode, (draft) => {
      const { play, seats, cardCount } = draft;
      const pools = seats.flatMap(({ pool }) => pool);
      const { board } = view(draft, null);
      const packs = [play?.unopened, play?.boosterSeats?.map(({ queue }) => queue), play?.discarded];
      const cells = board ? board.piles.flatMap(({ cells }) => cells) : packs.flat(3);
      const placed = [...pools, ...cells.filter((cell) => cell?.dealt)];
      const unseen = board ? cells.filter((cell) => cell === "faceDown").length + board.stack + board.discarded : 0;
      expect([new Set(idsOf(placed)).size, placed.length + unseen]).toEqual([placed.length, cardCount]);
    });
  });

  it("is given again by its log, as JSON and with no help from the seed", () => {
    inEveryDraft(mode, (draft, action) => {
      if (action) return;
      const [deal, log] = JSON.parse(JSON.stringify([{ ...draft.deal, seed: "lost" }, draft.log]));
      expect(stateOf(replay(cube, deal, log))).toBe(stateOf(draft));
    });
  });

  it("is left as it was by any action, and refuses an illegal one even in place", () => {
    const check = (draft, action) => {
      if (!action) return;
      const before = stateOf(draft);
      const { seat, prompt, type } = action;
      const [{ cards = [], input }] = view(draft, seat).prompts;
      const bids = (first) => ({ bids: cards.map((_, at) => (at === 0 ? first : 0)) });
      const twice = [cards[0]?.id, cards[0]?.id];
      const wrongs =
        type === "pick"
          ? [{ picks: [-1] }, { picks: [] }, { ...action, burns: [...action.burns, -1] }, { type: "choice" }]
          : [
              ...[{ option: 99 }, { option: -1 }, { option: 0.5 }, { cards: [-1] }, { cards: twice }, { type: "pick" }],
              ...[bids(-1), bids(0.5), bids(Number.NaN), bids((input?.funds ?? 0) + 1), { bids: [...cards.keys(), 0] }],
            ];
      for (const wrong of [...wrongs, { ...action, seat: -1 }, { ...action, prompt: "stale" }]) {
        expect(() => advance(draft, { type, seat, prompt, ...wrong })).toThrow(IllegalAction);
      }
      apply(draft, action);
      expect(stateOf(draft)).toBe(before);
    };
    inEveryDraft(mode, check, 3);
  });

  it("shows nobody a hidden card", () => {
    inEveryDraft(mode, (draft) => {
      for (const seat of [null, ...draft.seats.keys()]) {
        const known = idsWithin([draft.seats[seat]?.pool, (MAY_SEE[mode] ?? ownPack)(draft, seat)]);
        expect([...idsWithin(view(draft, seat))].filter((id) => !known.has(id))).toEqual([]);
      }
    });
  });

  it("is played to its end by bots, the same for the same seed", () => {
    for (let seed = 0; seed < 8; seed++) {
      const { deal } = smallDraft(mode, rngFrom(seed));
      const draft = simulate(cube, deal);
      expect([isOver(draft), simulate(cube, deal).log]).toEqual([true, draft.log]);
    }
  });
});

describe("a bot", () => {
  const drafted = [...MODES.keys()].filter((mode) => mode !== "sealed");
  it.each(drafted)("gets a better pool in %s than a random player in the same seat", (mode) => {
    const best = (ratings) => ratings.sort((a, b) => b - a).slice(0, 23);
    const pairs = [..."WUBRG"].flatMap((a, at) => [..."WUBRG"].slice(at + 1).map((b) => a + b));
    const deckIn = (pool, pair) => best(pool.flatMap(({ card }) => (pair.includes(card.colors[0]) ? card.rating : [])));
    const worthOf = (pool) => Math.max(...pairs.map((pair) => deckIn(pool, pair).reduce((a, b) => a + b, 0)));
    function total(newPlayer) {
      let sum = 0;
      for (let seed = 0; seed < 6; seed++) {
        const rng = rngFrom(seed);
        const draft = startDraft(cube, { mode, seats: Math.min(4, MODES.get(mode).seats.usual), seed });
        const own = seed % draft.seats.length;
        const random = (privateView) => randomAction(privateView, rng);
        playBots(
          draft,
          [...draft.seats.keys()].map((seat) => (seat === own && newPlayer?.()) || random),
        );
        sum += worthOf(draft.seats[own].pool);
      }
      return sum;
    }
    expect(total(newBot) / total()).toBeGreaterThan(1.05);
  });
});
