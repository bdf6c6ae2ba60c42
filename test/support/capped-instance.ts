// A server in its own process with little memory, and functions that bring an account close to a limit.

import { afterAll, beforeAll } from "vitest";
import { saveCatalogue } from "../../src/adapters/store/catalogue-file.ts";
import { createKey } from "../../src/services/accounts/keys.ts";
import { SCOPES } from "../../src/services/accounts/scopes.ts";
import { openInstance } from "../../src/services/instance.ts";
import { listen } from "../fakes/loopback.ts";
import { record, snapshotOf } from "./cards.ts";
import { runCli, startServer } from "./cli.ts";
import { newFolder } from "./files.ts";
import { bearer, callerAt, NO_LIMITS, newUser, settingsOf } from "./instance.ts";

const MEGABYTE = Buffer.alloc(2 ** 20, " ");

// Stands in for every outside service. Deck 1 never answers, deck 2 always redirects, and any other reply is endless.
function misbehave({ url }, response) {
  if (url.includes("/decks/1/")) return;
  if (url.includes("/decks/2/")) return response.writeHead(302, { location: url }).end();
  response.on("drain", () => response.write(MEGABYTE)).write(MEGABYTE);
}

/** Starts the server for a suite. The returned object is filled in before the first test. */
export function useCappedInstance(megabytes) {
  const instance = {};
  beforeAll(async () => {
    // A build stops asking a host that has failed, so pictures get a host of their own.
    const [fake, pictures] = await Promise.all([listen(misbehave), listen(misbehave)]);
    const services = ["ARCHIDEKT", "MASTER_VAULT", "DOK", "GWENT", "GWENT_ART", "FAB"];
    const env = {
      ...NO_LIMITS,
      ...Object.fromEntries(services.map((name) => [`DECKWRIGHT_${name}_URL`, fake.url])),
      DECKWRIGHT_SCRYFALL_IMAGES_URL: pictures.url,
      NODE_OPTIONS: `--max-old-space-size=${megabytes}`,
    };
    const place = { home: newFolder(), scryfall: fake.url, env };
    const cards = [
      ...["Opt", "Shock", "Forest"].map((name) => record(name, { image_uris: { normal: `${fake.url}/x.jpg?1` } })),
      record("Wordy", { oracle_text: "word ".repeat(100_000) }),
    ];
    await saveCatalogue(place.home, snapshotOf(cards, new Date().toISOString()));
    const { db } = await openInstance(settingsOf(place));
    const server = await startServer(place);
    Object.assign(instance, {
      db,
      home: place.home,
      url: server.url,
      anonymous: callerAt(server.url),
      run: (args, more) => runCli(args, { ...place, home: newFolder(), ...more }),
      async player() {
        const user = await newUser(db);
        return { ...callerAt(server.url, bearer((await createKey(db, user, { scopes: SCOPES })).key)), user };
      },
      /** Copies a row until there are `count` rows. `changes` makes each copy unique. */
      async multiply(table, column, value, count, changes) {
        const row = await db.selectFrom(table).selectAll().where(column, "=", value).executeTakeFirstOrThrow();
        const copies = Array.from({ length: count - 1 }, (_, at) => ({ ...row, ...changes(`${value}${at}`) }));
        for (let at = 0; at < copies.length; at += 1000)
          await db
            .insertInto(table)
            .values(copies.slice(at, at + 1000))
            .execute();
      },
      stop: () => Promise.all([server.kill(), db.destroy(), fake.close(), pictures.close()]),
    });
  });
  afterAll(() => instance.stop());
  return instance;
}
