// Compares a cube's page and its statistics with those of a tenth of the size, in processor time.
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { insertCubeDraft } from "../src/adapters/store/cube-drafts.ts";
import { openDatabase } from "../src/adapters/store/database.ts";
import { transact } from "../src/adapters/store/engine.ts";
import { columnsOf, groupsOf, rowsOf } from "../src/apps/web/cubes/arrange.ts";
import { readCube } from "../src/core/cube/read.ts";
import { buildDeck } from "../src/core/draft/bots/build.ts";
import { summarySteps } from "../src/core/draft/cube-summary.ts";
import { simulate } from "../src/core/draft/simulate.ts";
import { search } from "../src/core/search/index.ts";
import { openCatalogue } from "../src/index.ts";
import { addUser } from "../src/services/accounts/users.ts";
import { createCube } from "../src/services/cubes/cubes.ts";
import { tallyDrafts } from "../src/services/cubes/drafts.ts";
import { figuresJson, prepareList } from "../src/services/cubes/jobs.ts";
import { AS_SAVED, contentsJson, readList } from "../src/services/cubes/reports.ts";
import { runSteps } from "../src/services/event-loop/turns.ts";
import { type Figure, formatTime, type Setup } from "./measure.ts";

const CARDS = 720;
const DRAFTS = 1000;
/** Drafts differ only in their seeds, so this many are played, and are stored again and again. */
const PLAYED = 10;
const ROUNDS = 5;

export default async function cubePage({ home }: Setup): Promise<Figure[]> {
  const catalogue = await openCatalogue(home);
  const names = search(catalogue, "f:modern -t:basic order:edhrec", { limit: CARDS }).cards.map(({ name }) => name);
  const listOf = (count: number): string =>
    names
      .slice(0, count)
      .map((name) => `1 ${name}`)
      .join("\n");

  const showPage = (list: string) => (): void => {
    readList(list, catalogue, AS_SAVED);
    const rows = rowsOf(JSON.parse(Buffer.from(contentsJson(list, catalogue)).toString()));
    for (const column of columnsOf(rows, "color")) groupsOf(column, "color");
  };
  const page = await ratio("a page of 720 cards / 72 cards", showPage(listOf(CARDS)), showPage(listOf(CARDS / 10)));

  const list = listOf(CARDS);
  const summaries: string[] = [];
  for (let seed = 0; seed < PLAYED; seed++) {
    const draft = simulate(readCube(list, catalogue).value, { seats: 8, seed });
    const drafters = draft.seats.map(({ pool }) => ({ name: "Player", isBot: false, main: buildDeck(pool).main }));
    summaries.push(JSON.stringify(await runSteps(summarySteps(draft, drafters))));
  }
  const db = await openDatabase({ home: mkdtempSync(join(home, "cubes-")) });
  const user = await addUser(db, "keeper", "a long enough password");
  async function statisticsAfter(drafts: number): Promise<() => Promise<unknown>> {
    const { id } = await createCube(db, user, { name: "Cube" }, prepareList(list, catalogue));
    await transact(db, async (db) => {
      for (let at = 0; at < drafts; at++) {
        const content = summaries[at % PLAYED] as string;
        const row = { draftId: `${id}_${at}`, cubeId: id, name: "Night", isOpen: 1, content, bytes: content.length };
        await insertCubeDraft(db, {
          ...row,
          finishedAt: new Date(at).toISOString(),
          results: '{"0":{"wins":2,"losses":1,"draws":0}}',
        });
      }
    });
    return async () => figuresJson(await tallyDrafts(db, id, "people"), list, catalogue);
  }
  const statistics = await ratio(
    "statistics after 1,000 drafts / 100 drafts",
    await statisticsAfter(DRAFTS),
    await statisticsAfter(DRAFTS / 10),
  );
  await db.destroy();
  return [page, statistics];
}

/** The two take turns, and each keeps its best round. */
async function ratio(name: string, whole: () => unknown, tenth: () => unknown): Promise<Figure> {
  async function cpuTime(work: () => unknown, times: number): Promise<number> {
    const start = process.cpuUsage();
    for (let run = 0; run < times; run++) await work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / times;
  }
  let [large, small] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let round = 0; round < ROUNDS; round++) {
    large = Math.min(large, await cpuTime(whole, 1));
    small = Math.min(small, await cpuTime(tenth, 10));
  }
  return {
    name,
    measured: `${formatTime(large)} / ${formatTime(small)}; linear is 10`,
    value: large / small,
    unit: "×",
    goal: { atMost: 10 },
  };
}
