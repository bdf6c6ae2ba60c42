import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { randomBelow, rngFrom } from "../cards/random.ts";
import { isFinished, leaders, nextRound, pairRound, ranking, standings, teamScores, winnerOf } from "./index.ts";

const named = (count) => Array.from({ length: count }, (_, at) => `P${at + 1}`);
const pairsOf = (round) => round.map(({ players }) => players.join("-"));
const SCORES = [
  [2, 0],
  [2, 1],
  [0, 2],
  [1, 2],
  [1, 1],
];

function play(round, rng) {
  return round.map((match) => {
    const { players, bracket } = match;
    if (players.length === 1) return match;
    const winner = randomBelow(rng, players.length + 1);
    if (players.length > 2) return { ...match, wins: players.map((_, at) => Number(at === winner)) };
    return { ...match, wins: SCORES[randomBelow(rng, bracket ? 4 : 5)] };
  });
}

/** Plays to the end. With `drops`, a player leaves after about every other round. */
function playOut(start, seed, drops = false) {
  const rng = rngFrom(seed);
  const tournament = { rounds: [], dropped: [], ...start };
  while (!isFinished(tournament)) {
    const round = nextRound(tournament, { seed });
    const playing = round.flatMap(({ players }) => players);
    expect(playing.length).toBeGreaterThan(1);
    expect(new Set([...playing, ...tournament.dropped]).size).toBe(playing.length + tournament.dropped.length);
    tournament.rounds.push(play(round, rng));
    if (drops && randomBelow(rng, 2)) tournament.dropped.push(playing[randomBelow(rng, playing.length)]);
  }
  return tournament;
}

/** Returns a function that gives a round's rematches, second byes, bye's points and sum of squared gaps. */
function costsAfter(players, rounds) {
  const points = new Map(standings({ players, rounds }).map((row) => [row.player, row.points]));
  const earlier = new Set(rounds.flat().map((match) => match.players.toSorted().join()));
  return (round) => {
    const cost = [0, 0, 0, 0];
    for (const [one, other] of round) {
      if (other === undefined) [cost[1], cost[2]] = [Number(earlier.has(one)), points.get(one)];
      else {
        cost[0] += Number(earlier.has([one, other].sort().join()));
        cost[3] += (points.get(one) - points.get(other)) ** 2;
      }
    }
    return cost;
  };
}

function* everyRound([first, ...rest]) {
  if (first === undefined) return yield [];
  if (rest.length % 2 === 0) for (const others of everyRound(rest)) yield [[first], ...others];
  for (const [at, other] of rest.entries())
    for (const others of everyRound(rest.toSpliced(at, 1))) yield [[first, other], ...others];
}

function checkSwiss(sizes, roundsFor, numRuns, check) {
  const property = fc.property(fc.integer(sizes), fc.nat(), (size, seed) => {
    const rng = rngFrom(seed);
    const [players, rounds] = [named(size), []];
    while (rounds.length < roundsFor(size)) {
      const round = pairRound({ players, rounds }, { seed });
      expect(round.flatMap((match) => match.players).sort()).toEqual(players.toSorted());
      expect(round).toHaveLength(Math.ceil(players.length / 2));
      check(
        round.map((match) => match.players),
        costsAfter(players, rounds),
        players,
        rounds,
      );
      rounds.push(play(round, rng));
      if (players.length > 2 && randomBelow(rng, 3) === 0) players.splice(randomBelow(rng, players.length), 1);
    }
  });
  fc.assert(property, { seed: 1, numRuns });
}

const byCost = (a, b) => a.map((each, at) => each - b[at]).find(Boolean) ?? 0;

describe("Swiss", () => {
  it("makes the best round that brute force finds, even when rematches cannot be avoided", () => {
    checkSwiss(
      { min: 2, max: 10 },
      (size) => size + 1,
      40,
      (round, costOf, players) => {
        expect(costOf(round)).toEqual([...everyRound(players)].map(costOf).sort(byCost)[0]);
      },
    );
  });

  it("has no rematch, no second bye and no better swap in fields of up to 64 with drops", () => {
    checkSwiss(
      { min: 11, max: 64 },
      (size) => Math.ceil(Math.log2(size)),
      40,
      (round, costOf) => {
        expect(costOf(round).slice(0, 2)).toEqual([0, 0]);
        const pairs = round.filter((match) => match.length === 2);
        const better = pairs.flatMap((one, at) =>
          pairs
            .slice(at + 1)
            .filter((other) =>
              [...everyRound([...one, ...other])].some((swap) => byCost(costOf(swap), costOf([one, other])) < 0),
            ),
        );
        expect(better).toEqual([]);
      },
    );
  });

  it("gives the same round for the same seed, and another for another", () => {
    const pair = (seed) => pairRound({ players: named(16), rounds: [] }, { seed });
    expect(pair(1)).toEqual(pair("1"));
    expect(pair(1)).not.toEqual(pair(2));
  });

  it("pairs nobody, or gives a lone player the bye", () => {
    expect(pairRound({ players: [], rounds: [] })).toEqual([]);
    expect(pairRound({ players: ["A"], rounds: [] })).toEqual([{ players: ["A"] }]);
  });

  it("cuts to a bracket of 1-8, 4-5, 2-7 and 3-6, whose winner comes first", () => {
    const tournament = playOut({ system: "swiss", players: named(12), roundCount: 4, topCut: 8 }, 1);
    const seeds = standings({ ...tournament, rounds: tournament.rounds.slice(0, 4) }).map(({ player }) => player);
    const cut = tournament.rounds[4].map(({ players }) => players.map((player) => seeds.indexOf(player) + 1).join("-"));
    expect(cut).toEqual(["1-8", "4-5", "2-7", "3-6"]);
    expect(leaders(tournament)).toEqual([winnerOf(tournament.rounds[6][0])]);
    expect(
      ranking(tournament)
        .slice(8)
        .map(({ player }) => player),
    ).toEqual(seeds.slice(8));
  });
});

it.each([
  ["swiss", 8, ["P1-P5", "P2-P6", "P3-P7", "P4-P8"]],
  ["round-robin", 6, ["P1-P4", "P2-P5", "P3-P6"]],
  ["single-elimination", 8, ["P1-P5", "P3-P7", "P2-P6", "P4-P8"]],
  ["teams", 6, ["P1-P4", "P3-P6", "P5-P2"]],
])("pairs %s across the table after a draft", (system, size, pairs) => {
  expect(pairsOf(nextRound({ system, players: named(size), rounds: [], isSeated: true }))).toEqual(pairs);
});

it.each([2, 3, 6, 9])("has each of %i players meet every other once in a round robin", (size) => {
  const { rounds } = playOut({ system: "round-robin", players: named(size) }, size);
  expect(rounds).toHaveLength(size % 2 ? size : size - 1);
  const pairs = rounds.flat().map(({ players }) => players.toSorted().join());
  expect([pairs.length, new Set(pairs).size]).toEqual(Array(2).fill((size * (size - 1)) / 2));
});

it("fits a late entry into a round robin", () => {
  const rounds = [play(nextRound({ system: "round-robin", players: named(4), rounds: [] }), rngFrom(1))];
  expect(playOut({ system: "round-robin", players: named(5), rounds }, 1).rounds.flat()).toHaveLength(10);
});

it("has each player meet the whole of the other team, and the team with more wins lead", () => {
  const tournament = playOut({ system: "teams", players: named(6), secondTeam: ["P4", "P5", "P6"] }, 3);
  expect(pairsOf(tournament.rounds.flat()).sort()).toEqual(
    [1, 2, 3].flatMap((a) => [4, 5, 6].map((b) => `P${a}-P${b}`)),
  );
  const [better, worse] = teamScores(tournament).sort((a, b) => b.wins - a.wins);
  expect(leaders(tournament)).toEqual(better.wins > worse.wins ? better.players : named(6));
});

it.each([
  ["single-elimination", 1],
  ["double-elimination", 2],
])("plays %s until all but the winner have lost %i", (system, lives) => {
  for (let size = 2; size <= 64; size += size < 18 ? 1 : 23) {
    const tournament = playOut({ system, players: named(size) }, size);
    const [first, ...others] = ranking(tournament);
    expect(first.losses).toBeLessThan(lives);
    expect(others.map(({ losses }) => losses)).toEqual(Array(size - 1).fill(lives));
    expect(tournament.rounds.at(-1)[0].players.toSorted()).toEqual([first.player, others[0].player].sort());
  }
});

describe("Commander pods", () => {
  it.each([
    [5, [5]],
    [6, [3, 3]],
    [11, [4, 4, 3]],
    [13, [4, 3, 3, 3]],
  ])("seats %i players as %j", (size, sizes) => {
    const round = nextRound({ system: "pods", players: named(size), rounds: [] });
    expect(round.map(({ players }) => players.length)).toEqual(sizes);
  });

  it("repeats no opponent among 32 players in three rounds, and scores 5 for a win", () => {
    const rows = ranking(playOut({ system: "pods", players: named(32), roundCount: 3 }, 1));
    for (const { opponents, points, wins, draws } of rows)
      expect([new Set(opponents).size, points]).toEqual([9, 5 * wins + draws]);
  });

  it("gives the top two of a top 10 a bye into a final of four", () => {
    const { rounds } = playOut({ system: "pods", players: named(20), roundCount: 2, topCut: 10 }, 1);
    expect(rounds.slice(2).map((round) => round.map(({ players }) => players.length))).toEqual([[4, 4, 1, 1], [4]]);
  });
});

it.each(["swiss", "round-robin", "single-elimination", "double-elimination", "teams", "pods"])(
  "brings %s to an end with a leader, whoever drops",
  (system) => {
    const property = fc.property(fc.integer({ min: 2, max: 20 }), fc.nat(16), fc.nat(), (size, topCut, seed) => {
      expect(leaders(playOut({ system, players: named(size), topCut }, seed, true))).not.toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  },
);
