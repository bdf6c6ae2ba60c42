import { afterEach, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { fakeScryfall } from "../../test/fakes/scryfall.ts";
import { record } from "../../test/support/cards.ts";
import { newFolder } from "../../test/support/files.ts";
import { keepCatalogue } from "./catalogue-keeper.ts";
import { syncCards } from "./install-cards.ts";

const HOUR = 3_600_000;

beforeEach(() => vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => vi.useRealTimers());

const passHours = (hours) => vi.setSystemTime(Date.now() + hours * HOUR);
const letKeeperLook = () => new Promise((resolve) => setTimeout(resolve, 1500));

async function startKeeper(fake) {
  const settings = { home: newFolder(), offline: false, scryfallUrl: fake.url };
  const events = [];
  const keeper = await keepCatalogue(
    settings,
    ({ kind }) => kind !== "progress" && events.push(kind),
    (given, onProgress) => syncCards(given, onProgress),
  );
  onTestFinished(keeper.stop);
  keeper.start();
  return { settings, keeper, events, eventsBecome: (kinds) => vi.waitFor(() => expect(events).toEqual(kinds), 20_000) };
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

it("tries again half an hour after a failure", async () => {
  const { events, eventsBecome } = await startKeeper(await fakeScryfall([record("Monday")], { listFaults: [404] }));
  await eventsBecome(["failed"]);
  await letKeeperLook();
  expect(events).toEqual(["failed"]);
  passHours(0.5);
  await eventsBecome(["failed", "synced"]);
});
