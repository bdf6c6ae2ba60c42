import { Failure } from "../../../text/failure.ts";
import { counted } from "../../../text/words.ts";
import { isCopy } from "../../board.ts";
import { type Copy, DRAFT_LIMITS, type Draft, type Seat } from "../../draft.ts";
import { removeAt } from "../../remove-at.ts";
import { idsOf } from "../in-turns.ts";
import type { Mode } from "../mode.ts";
import { dealtSettings, numberSetting } from "../settings.ts";
import { indexOfMost } from "../worth.ts";

type Settings = { teams: number };

interface Member {
  moves: number;
  isDone: boolean;
  /** The ids of the unclaimed cards that the seat got when its team finished. */
  leftovers: readonly number[];
}

/** Seats are dealt into the teams in turn, so with two teams the even seats are one of them. */
interface Play {
  /** Each team's unclaimed cards. */
  free: readonly (readonly Copy[])[];
  members: readonly Member[];
}

/** Claiming and releasing could go on for ever, so a seat that has made this many moves can only finish. */
const MAX_MOVES = 1_000;
const BOT_CLAIMS = 23;

export const teamSealed: Mode<Play, Settings> = {
  name: "Team Sealed",
  about: ["Each team opens twelve packs together.", "Its players share out the cards, and each builds a deck."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 6 },
  roundName: "Pool",
  logType: "Sealed",
  isSealed: true,
  settings: { teams: numberSetting("Teams", 2, 1, 4) },
  teams: ({ teams }) => teams,
  usualPacks: () => 12,
  packsLabel: "Packs a team",

  supply({ seats, packs, settings: { teams } }) {
    return { from: "packs", count: Math.min(teams, seats) * packs };
  },

  start(draft, packs) {
    const length = Math.min(dealtSettings<Settings>(draft).teams, draft.seats.length);
    const free = Array.from({ length }, (_, team) => packs.filter((_, at) => at % length === team).flat());
    if (free.some((cards) => cards.length > DRAFT_LIMITS.openCards)) {
      throw new Failure(`A team may share at most ${counted(DRAFT_LIMITS.openCards, "card")}. Use fewer packs.`);
    }
    return { free, members: draft.seats.map(() => ({ moves: 0, isDone: false, leftovers: [] })) };
  },

  prompts({ play, seats }, seat) {
    const { moves, isDone } = play.members[seat] as Member;
    if (isDone) return [];
    return [
      {
        type: "choice",
        id: `claim-${moves}`,
        question: "Claim the cards for your deck.",
        cards: [...(play.free[teamOf(play, seat)] ?? []), ...(seats[seat] as Seat).pool],
        options: [{ label: "I have my cards" }],
        ...(moves < MAX_MOVES && { input: { type: "claim" } }),
      },
    ];
  },

  act(draft, action) {
    const { play, seats } = draft;
    const named = action.type === "choice" ? action.cards : undefined;
    const member = play.members[action.seat] as Member;
    play.members = play.members.with(action.seat, { ...member, moves: member.moves + 1, isDone: !named });
    const team = teamOf(play, action.seat);
    if (!named) return shareLeftovers(draft, team);
    const [{ pool }, free] = [seats[action.seat] as Seat, play.free[team] ?? []];
    const isNamed = ({ id }: Copy): boolean => named.includes(id);
    const released = pool.filter(isNamed);
    for (const copy of released) removeAt(pool, pool.indexOf(copy));
    pool.push(...free.filter(isNamed));
    play.free = play.free.with(team, [...free.filter((copy) => !isNamed(copy)), ...released]);
  },

  board({ play, seats }, seat) {
    const team = seat === null ? -1 : teamOf(play, seat);
    const mates = membersOf(play, team).filter((each) => each !== seat);
    return {
      piles: [
        { name: "Unclaimed", cells: play.free[team] ?? [] },
        ...mates.map((mate) => ({ name: "Claimed", seat: mate, cells: seats[mate]?.pool.slice() ?? [] })),
      ],
      stack: play.free.reduce((sum, { length }, at) => sum + (at === team ? 0 : length), 0),
      discarded: 0,
      moves: [],
    };
  },

  bot({ prompt, board, pool, score }) {
    const free = board.piles[0]?.cells.filter(isCopy) ?? [];
    if (!prompt.input || free.length === 0 || pool.length >= BOT_CLAIMS) return { option: 0 };
    return { cards: [free[indexOfMost(score(free))]?.id as number] };
  },

  progress: (play, seat) => ({ round: 0, turn: 0, passing: null, holding: 0, team: teamOf(play, seat) }),
  sideboard: ({ members }, seat) => members[seat]?.leftovers ?? [],
  isOver: ({ members }) => members.every(({ isDone }) => isDone),
  copy: (play) => ({ ...play }),
};

function teamOf({ free }: Play, seat: number): number {
  return seat % free.length;
}

function membersOf(play: Play, team: number): number[] {
  return [...play.members.keys()].filter((seat) => teamOf(play, seat) === team);
}

/** Once a whole team is done, deals its unclaimed cards among its members. */
function shareLeftovers({ play, seats }: Draft<Play>, team: number): void {
  const members = membersOf(play, team);
  if (!members.every((seat) => play.members[seat]?.isDone)) return;
  for (const [place, seat] of members.entries()) {
    const share = play.free[team]?.filter((_, at) => at % members.length === place) ?? [];
    seats[seat]?.pool.push(...share);
    play.members = play.members.with(seat, { ...(play.members[seat] as Member), leftovers: idsOf(share) });
  }
  play.free = play.free.with(team, []);
}
