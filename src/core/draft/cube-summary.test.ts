import { expect, it } from "vitest";
import { cubeOf, lines } from "../../../test/support/cubes.ts";
import { addDraft, newTally } from "../cube/record/tally.ts";
import { summarySteps } from "./cube-summary.ts";
import { jsonLog } from "./logs.ts";
import { simulate } from "./simulate.ts";

it("a cube's tally equals a plain recount from the logs of seeded drafts", () => {
  const cube = cubeOf(lines({ W: 40, U: 40, B: 40, R: 40, G: 40 }));
  const tally = newTally();
  const recount = {};
  for (let seed = 0; seed < 6; seed++) {
    const draft = simulate(cube, { seats: 4, seed });
    const players = draft.seats.map(({ pool }, seat) => {
      const main = pool.slice(0, 23).map(({ id }) => id);
      return { name: "Player", isBot: seat === 3, main, build: { main, lands: {} } };
    });
    const records = players.map((_, seat) => ({ wins: (seat + seed) % 3, losses: 1, draws: 0 }));
    const steps = summarySteps(draft, players);
    let step = steps.next();
    while (!step.done) step = steps.next();
    addDraft(tally, step.value, records, "people");

    const { users, carddata } = JSON.parse(JSON.stringify(jsonLog(draft, { id: "log", time: 0, players })));
    const cardOf = (id) =>
      (recount[carddata[id].name] ??= { seen: 0, picked: 0, wheeled: 0, pickSum: 0, played: 0, matches: { wins: 0 } });
    for (const { userID, picks, decklist } of Object.values(users).filter(({ isBot }) => !isBot)) {
      for (const { pickNum, booster, pick } of picks) {
        for (const id of booster) cardOf(id).seen++;
        // At four seats, the fifth to eighth packs are those that come round for the first time.
        if (pickNum >= 4 && pickNum < 8) for (const id of booster) cardOf(id).wheeled++;
        cardOf(booster[pick[0]]).picked++;
        cardOf(booster[pick[0]]).pickSum += pickNum + 1;
      }
      for (const id of decklist.main) {
        cardOf(id).played++;
        cardOf(id).matches.wins += records[userID].wins;
      }
    }
  }
  expect(Object.fromEntries(tally.cards)).toMatchObject(recount);
  expect([tally.cards.size, tally.drafts, tally.decks]).toEqual([Object.keys(recount).length, 6, 18]);
});
