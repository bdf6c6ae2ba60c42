// Creates empty instances on SQLite, and also on the PostgreSQL server at DECKWRIGHT_TEST_POSTGRES if that is set.
import { cpSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { cataloguePath } from "../src/adapters/store/catalogue-file.ts";
import { newToken } from "../src/services/tokens.ts";

const POSTGRES = process.env.DECKWRIGHT_TEST_POSTGRES;

export const ENGINES = POSTGRES ? ["SQLite", "PostgreSQL"] : ["SQLite"];

/** Returns the settings of a new instance, whose folder is inside `home` and which uses the catalogue of `home`. */
export async function newSite(
  engine: string,
  home: string,
): Promise<{ env: NodeJS.ProcessEnv; remove(): Promise<void> }> {
  const env = { DECKWRIGHT_HOME: mkdtempSync(join(home, "site-")) };
  cpSync(cataloguePath(home), cataloguePath(env.DECKWRIGHT_HOME));
  if (engine === "SQLite") return { env, remove: async () => {} };
  const name = newToken("deckwright_bench");
  await onPostgres(`create database ${name}`);
  return {
    env: { ...env, DATABASE_URL: Object.assign(new URL(POSTGRES ?? ""), { pathname: name }).href },
    remove: () => onPostgres(`drop database ${name} with (force)`),
  };
}

async function onPostgres(statement: string): Promise<void> {
  const client = new pg.Client(POSTGRES);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}
