// Tests of stored state run once on SQLite and once on the PostgreSQL server at DECKWRIGHT_TEST_POSTGRES.
import { randomUUID } from "node:crypto";
import pg from "pg";
import { describe } from "vitest";
import { newFolder } from "./files.ts";

const SERVER = process.env.DECKWRIGHT_TEST_POSTGRES;

export const hasPostgres = Boolean(SERVER);

const made = [];

export async function dropDatabases() {
  for (const name of made.splice(0)) await onServer(`drop database ${name} with (force)`);
}

async function onServer(sql) {
  const client = new pg.Client(SERVER);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** Returns the options of `runCli` and `startServer` for a new, empty instance on "SQLite" or "PostgreSQL". */
export async function newPlace(engine, env = {}) {
  if (engine === "SQLite") return { home: newFolder(), env };
  const name = `deckwright_test_${randomUUID().replaceAll("-", "")}`;
  await onServer(`create database ${name}`);
  made.push(name);
  const url = new URL(SERVER);
  url.pathname = name;
  return { home: newFolder(), env: { ...env, DATABASE_URL: url.href } };
}

export function describeOnBoth(title, suite) {
  describe(`${title}, on SQLite`, () => suite("SQLite"));
  describe.skipIf(!hasPostgres)(`${title}, on PostgreSQL`, () => suite("PostgreSQL"));
}
