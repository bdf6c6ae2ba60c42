import { afterAll, expect, it, onTestFinished } from "vitest";
import { catalogueOf, record, starter } from "../../../test/support/cards.ts";
import { judgeList } from "../../core/budget/judge-list.ts";
import { PAPER_DREADFUL } from "../../core/budget/rules.ts";
import { Failure } from "../../core/text/failure.ts";
import { verdictJson } from "../budget/verdicts.ts";
import { openBooster } from "../catalogue/booster.ts";
import { searchCards } from "../catalogue/cards.ts";
import { checkList } from "../cubes/reports.ts";
import { Refusal } from "../refusal.ts";
import { openWorkers } from "./workers.ts";

const USUAL = { threads: 1, seconds: 50, megabytes: 1024 };
const HUGE_CUBE = Array.from({ length: 99_000 }, (_, at) => `Unheard Of ${at}`).join("\n");
const { runJob, close } = openWorkers(USUAL);
afterAll(close);

function workWith(limits) {
  const workers = openWorkers({ ...USUAL, ...limits });
  onTestFinished(workers.close);
  return workers.runJob;
}

it("answers as this thread would", async () => {
  const args = ["4 Lightning Bolt\n1 Lightening Blot", PAPER_DREADFUL, starter];
  expect(JSON.parse(Buffer.from(await runJob(verdictJson, ...args)))).toEqual(judgeList(...args));
});

it("uses the catalogue that each job is given", async () => {
  const [monday, tuesday] = ["Monday", "Tuesday"].map((name) => catalogueOf(record(name)));
  const found = await Promise.all([monday, tuesday, monday].map((each) => runJob(searchCards, each, "day", {})));
  expect(found.map(({ cards }) => cards[0].name)).toEqual(["Monday", "Tuesday", "Monday"]);
});

it("carries refusals and failures across, and passes off no bug as one", async () => {
  const [refusal, failure, bug] = await Promise.all(
    [
      runJob(searchCards, starter, "t:elf )", {}),
      runJob(openBooster, "nope", starter),
      runJob(searchCards, starter, ""),
    ].map((job) => job.catch((error) => error)),
  );
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal).toMatchObject({ reason: "invalid", details: { issues: [{ path: ["q"], column: 7 }] } });
  expect(failure.constructor).toBe(Failure);
  expect(bug.name).toBe("TypeError");
});

it("keeps an everyday job from waiting behind large ones, of which only eight may wait", async () => {
  const runJob = workWith({});
  const settled = [];
  const settle = ({ message = "done" }) => settled.push(message);
  for (let made = 0; made < 12; made++)
    runJob(checkList, HUGE_CUBE, starter, { allowUnknown: true }).then(settle, settle);
  expect((await runJob(searchCards, starter, "bolt", {})).total).toBeGreaterThan(0);
  const busy = "The server is busy: at most 8 such requests may wait. Try again shortly.";
  expect(settled.slice(0, 3)).toEqual([busy, busy, busy]);
  expect(settled.length).toBeLessThan(12);
});

it("keeps no more than 48 MB of lists waiting", async () => {
  const [runJob, list] = [workWith({}), "#".repeat(10 * 2 ** 20)];
  for (let made = 0; made < 4; made++) runJob(checkList, list, starter, {}).catch(() => {});
  await expect(runJob(checkList, list, starter, {})).rejects.toThrow("at most 48 MB of lists");
});

it("refuses a job that takes too long", async () => {
  const job = workWith({ seconds: 0.001 })(checkList, HUGE_CUBE, starter, {});
  await expect(job).rejects.toMatchObject({
    reason: "throttled",
    message: expect.stringContaining("may take at most"),
  });
});

it("refuses a job that runs out of memory, and goes on to the next", async () => {
  const runJob = workWith({ megabytes: 40 });
  await expect(runJob(checkList, HUGE_CUBE, starter, { allowUnknown: true })).rejects.toThrow("at most 40 MB");
  expect(await runJob(checkList, `Forest${"\n# A long remark.".repeat(15_000)}`, starter, {})).toHaveProperty(
    "sheets.default",
    1,
  );
});
