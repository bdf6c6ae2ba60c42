import { randomBelow } from "../../../cards/random.ts";
import type { Sale } from "../../board.ts";
import { type Copy, DRAFT_LIMITS, type Draft, type RecordedRandom } from "../../draft.ts";
import { cardsAfter, requireSmallPacks, take } from "../in-turns.ts";
import type { BotView, Mode } from "../mode.ts";
import { dealtSettings, numberSetting, type Setting } from "../settings.ts";
import { sum, worthOf } from "../worth.ts";

/** Each tiebreak gives a seat's rank from its funds and its number of cards. The highest wins. */
const TIEBREAKS = {
  moreFunds: { label: "More funds", rank: (funds: number) => funds },
  lessFunds: { label: "Less funds", rank: (funds: number) => -funds },
  fewerCards: { label: "Fewer cards", rank: (_: number, cards: number) => -cards },
  moreCards: { label: "More cards", rank: (_: number, cards: number) => cards },
  none: { label: "Nobody", rank: () => 0 },
};

type Tiebreak = keyof typeof TIEBREAKS;
type Settings = { funds: number; reserve: number; price: "first" | "second"; firstTie: Tiebreak; secondTie: Tiebreak };

interface Play {
  packs: readonly (readonly Copy[])[];
  unopened: readonly number[];
  round: number;
  /** Always 0, since a round has one turn. */
  turn: number;
  /** The pack on sale. It is empty once the draft is over. */
  pack: readonly Copy[];
  funds: readonly number[];
  /** Each seat's bids on the pack, once it has made them. */
  bids: readonly (readonly number[] | null)[];
  sales: readonly Sale[];
  discarded: number;
}

const MAX_FUNDS = 1_000_000;

export const auction: Mode<Play, Settings> = {
  name: "Silent Auction",
  about: ["A pack lies face up, and everyone bids on its cards in secret.", "Your funds must last the whole draft."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 4 },
  roundName: "Pack",
  settings: {
    funds: numberSetting("Funds", 200, 1, MAX_FUNDS),
    reserve: numberSetting("Reserve", 0, 0, MAX_FUNDS),
    price: {
      type: "option",
      label: "The winner pays",
      usual: "first",
      options: { first: "Their bid", second: "The next bid" },
    },
    firstTie: tieSetting("Ties go to", "moreFunds"),
    secondTie: tieSetting("And then to", "fewerCards"),
  },
  usualPacks: () => 3,
  supply: ({ seats, packs }) => ({ from: "packs", count: seats * packs }),

  start(draft, dealt) {
    requireSmallPacks("an auction", dealt);
    const packs = dealt.filter(({ length }) => length > 0);
    const funds = draft.seats.map(() => dealtSettings<Settings>(draft).funds);
    const opening = { round: 0, turn: 0, pack: packs[0] ?? [], sales: [], discarded: 0 };
    return { ...opening, packs, unopened: cardsAfter(packs), funds, bids: funds.map(() => null) };
  },

  prompts({ play: { pack, bids, funds, round } }, seat) {
    if (pack.length === 0 || bids[seat]) return [];
    const input = { type: "bid", funds: funds[seat] as number } as const;
    const options = [{ label: "Bid nothing" }];
    return [{ type: "choice", id: `bid-${round}`, question: "Bid on each card.", cards: pack, options, input }];
  },

  act(draft, action, _, recordedRandom) {
    const { play } = draft;
    const bids = (action.type === "choice" && action.bids?.slice()) || play.pack.map(() => 0);
    play.bids = play.bids.with(action.seat, bids);
    if (play.bids.every(Boolean)) settle(draft, recordedRandom);
  },

  board(draft) {
    const { pack, packs, unopened, round, funds, sales, discarded } = draft.play;
    return {
      piles: [{ name: "Pack", cells: pack }],
      stack: unopened[round] ?? 0,
      discarded,
      rounds: packs.length,
      moves: [],
      pools: draft.seats.map(({ pool }) => pool),
      funds,
      reserve: dealtSettings<Settings>(draft).reserve,
      sales,
    };
  },

  bot,
  progress: ({ round }) => ({ round, turn: 0, passing: null, holding: 0 }),
  isOver: ({ pack }) => pack.length === 0,
  copy: (play) => ({ ...play }),
};

function tieSetting(label: string, usual: Tiebreak): Setting {
  const options = Object.fromEntries(Object.entries(TIEBREAKS).map(([id, { label }]) => [id, label]));
  return { type: "option", label, usual, options };
}

/** Sells the pack's cards from the left, and opens the next pack. */
function settle(draft: Draft<Play>, recordedRandom: RecordedRandom): void {
  const { play, seats } = draft;
  const { reserve, price: rule, firstTie, secondTie } = dealtSettings<Settings>(draft);
  const funds = play.funds.slice();
  const counts = seats.map(({ pool }) => pool.length);
  const best = (among: number[], rank: (seat: number) => number): number[] => {
    const most = Math.max(...among.map(rank));
    return among.filter((seat) => rank(seat) === most);
  };

  play.sales = play.pack.map((card, at): Sale => {
    const bids = play.bids.map((each) => each?.[at] as number);
    const [top = 0, next = 0] = bids.toSorted((a, b) => b - a);
    if (top < reserve) return { card, bids, winner: null, price: 0 };
    let tied = best([...seats.keys()], (seat) => bids[seat] as number);
    for (const id of [firstTie, secondTie]) {
      tied = best(tied, (seat) => TIEBREAKS[id].rank(funds[seat] as number, counts[seat] as number));
    }
    const winner = tied[tied.length > 1 ? recordedRandom((rng) => randomBelow(rng, tied.length)) : 0] as number;
    const price = rule === "first" ? top : Math.max(next, reserve);
    (funds[winner] as number) -= price;
    (counts[winner] as number)++;
    return { card, bids, winner, price };
  });
  const wonBy = (seat: number | null): Copy[] =>
    play.sales.flatMap(({ card, winner }) => (winner === seat ? card : []));
  for (const seat of seats.keys()) take(draft, seat, wonBy(seat), play.pack);
  play.discarded += wonBy(null).length;
  play.funds = funds;
  play.bids = funds.map(() => null);
  play.pack = play.packs[play.round + 1] ?? [];
  if (play.pack.length > 0) play.round++;
}

/** Shares this pack's part of the funds among the cards that it wants most, in proportion to their worth. */
function bot({ seat, prompt: { cards }, board, score }: BotView): { bids: number[] } {
  const { funds = [], reserve = 0, stack } = board;
  const own = funds[seat] as number;
  // Lost bids cost nothing, so it offers more than an even share of its funds.
  const budget = Math.min(own, Math.max(reserve, Math.ceil((1.5 * own * cards.length) / (cards.length + stack))));
  const ranked = score(cards).map((each, at) => ({ at, worth: worthOf(each) }));
  const wanted = ranked.sort((a, b) => b.worth - a.worth).slice(0, Math.ceil((1.5 * cards.length) / funds.length));
  const total = sum(wanted.map(({ worth }) => worth)) || 1;
  const bids = cards.map(() => 0);
  let left = budget;
  for (const { at, worth } of wanted) {
    const bid = Math.min(left, Math.max(reserve, Math.round((budget * worth) / total)));
    if (bid < reserve) break;
    bids[at] = bid;
    left -= bid;
  }
  return { bids };
}
