import { writeFileSync } from "node:fs";
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { fakeScryfall } from "../../../test/fakes/scryfall.ts";
import { record } from "../../../test/support/cards.ts";
import { newFolder } from "../../../test/support/files.ts";
import { cataloguePath } from "../../adapters/store/catalogue-file.ts";
import { syncCards } from "./install-cards.ts";
import { keepCatalogue } from "./keeper.ts";

const HOUR = 3_600_000;
const NO_SIDE_FILES = { sets: "off", tags: "off", rulings: "off", boosters: "off" };

beforeEach(() => vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => vi.useRealTimers());

const passHours = (hours) => vi.setSystemTime(Date.now() + hours * HOUR);
const letKeeperLook = () => new Promise((resolve) => setTimeout(resolve, 1500));

async function startKeeper(fake) {
  const settings = { home: newFolder(), offline: false, dataUrls: NO_SIDE_FILES, scryfallUrl: fake.url };
  const events = [];
  const keeper = await keepCatalogue(
    settings,
    ({ kind }) => kind !== "progress" && events.push(kind),
    (given, onProgress) => syncCards(given, onProgress),
  );
  onTestFinished(keeper.stop);
  keeper.start();
  return { settings, keeper, events, eventsBecome: (kinds) => expect.poll(() => events).toEqual(kinds) };
}

it("refreshes once the prices are a day old, and not before", async () => {
  const { settings, keeper, events, eventsBecome } = await startKeeper(await fakeScryfall([record("Monday")]));
  await eventsBecome(["synced"]);
  passHours(23);
  await letKeeperLook();
  expect(events).toEqual(["synced"]);

  passHours(1);
  settings.scryfallUrl = (await fakeScryfall([record("Tuesday")])).url;
  await eventsBecome(["synced", "synced"]);
  expect(keeper.current().find("Tuesday")).toBeDefined();
});

/** Starts a keeper whose syncs the test controls: it reports their progress and ends them. */
async function keeperByHand() {
  const syncs = [];
  const settings = { home: newFolder(), offline: false, dataUrls: NO_SIDE_FILES };
  const keeper = await keepCatalogue(
    settings,
    () => {},
    (_, report, signal) => new Promise((finish, fail) => syncs.push({ report, signal, finish, fail })),
  );
  onTestFinished(keeper.stop);
  keeper.start();
  const state = () => expect.poll(() => keeper.status().sync);
  return { settings, keeper, syncs, state };
}

it.each([
  ["fail", "failed"],
  ["finish", "idle"],
])("ignores progress that comes after a sync's end: %s", async (end, expected) => {
  const { keeper, syncs, state } = await keeperByHand();
  syncs[0][end](new Error("Broke off."));
  await state().toMatchObject({ state: expected });
  syncs[0].report({ step: "indexing" });
  expect(keeper.status().sync.state).toBe(expected);
});

it("gives up on a sync that has gone silent, and starts another later", async () => {
  const { syncs, state } = await keeperByHand();
  passHours(0.25);
  await state().toMatchObject({ state: "failed", message: expect.stringContaining("no progress") });
  expect(syncs[0].signal.aborted).toBe(true);
  passHours(0.5);
  await state().toMatchObject({ state: "syncing" });
});

it("counts a sync as failed if what it installed does not open", async () => {
  const { settings, syncs, state } = await keeperByHand();
  writeFileSync(cataloguePath(settings.home), "damaged");
  syncs[0].finish({});
  await state().toMatchObject({ state: "failed", message: expect.stringContaining("Cannot open") });
});

it("tries again half an hour after a failure", async () => {
  const { events, eventsBecome } = await startKeeper(await fakeScryfall([record("Monday")], { listFaults: [404] }));
  await eventsBecome(["failed"]);
  await letKeeperLook();
  expect(events).toEqual(["failed"]);
  passHours(0.5);
  await eventsBecome(["failed", "synced"]);
});
