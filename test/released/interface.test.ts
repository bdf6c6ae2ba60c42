// What programs may rely on: the released exports, types, commands and routes. A later release may only add to them.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { newProgram } from "../../src/apps/cli/program.ts";
import { commandsOf } from "../support/commands.ts";
import { useInstance } from "../support/instance.ts";

const released = (name) => readFileSync(`test/released/${name}`);
const node = (...args) => promisify(execFile)(process.execPath, args);

describe("the library", () => {
  it.each(Object.entries(JSON.parse(released("exports.json"))))("%s exports all that it did", async (name, names) => {
    const { stdout } = await node("--eval", `import("${name}").then((all) => console.log(Object.keys(all).join()))`);
    expect(stdout.trim().split(",")).toEqual(expect.arrayContaining(names));
  });

  it("has every type, field and argument that it had", async () => {
    const flags = ["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
    const compiled = node("node_modules/typescript/bin/tsc", ...flags, "test/released/types.mts");
    expect(await compiled.catch((error) => error)).toMatchObject({ stdout: "", stderr: "" });
  });
});

describe("the command line", () => {
  const now = commandsOf(newProgram());
  // An argument may be renamed or become optional, so only its place counts.
  const isArgument = (text) => !text.startsWith("-");
  const flagsIn = (takes) => takes.filter((text) => !isArgument(text)).map((text) => text.replace(/<.*>/, "<>"));
  const demandsIn = (takes) => takes.filter((text) => text.startsWith("<") || text.endsWith("(required)"));

  it.each(Object.entries(JSON.parse(released("commands.json"))))("%s takes all that it did", (command, takes) => {
    expect(flagsIn(now[command])).toEqual(expect.arrayContaining(flagsIn(takes)));
    expect(now[command].filter(isArgument).length).toBeGreaterThanOrEqual(takes.filter(isArgument).length);
    expect(demandsIn(now[command]).length).toBeLessThanOrEqual(demandsIn(takes).length);
  });
});

/** One line for each thing that an OpenAPI document offers, and one for each thing that it demands of a caller. */
function termsOf({ paths, components }) {
  const terms = { offers: new Set(), demands: new Set() };

  function addSchema(schema, place, isInput, enclosing = []) {
    if (!schema || enclosing.includes(schema)) return;
    const inner = (part, at = place) => addSchema(part, at, isInput, [...enclosing, schema]);
    if (schema.$ref) inner(components.schemas[schema.$ref.split("/").pop()]);
    for (const part of schema.anyOf ?? schema.oneOf ?? schema.allOf ?? []) inner(part);
    inner(schema.items, `${place}[]`);
    for (const [name, part] of Object.entries(schema.properties ?? {})) {
      terms.offers.add(`${place}.${name}`);
      inner(part, `${place}.${name}`);
    }
    if (!isInput) return;
    for (const value of schema.enum ?? []) terms.offers.add(`${place} = ${value}`);
    for (const name of schema.required ?? []) terms.demands.add(`${place}.${name}`);
  }

  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { parameters = [], requestBody, responses, security, ...more }] of Object.entries(methods)) {
      const route = `${method.toUpperCase()} ${path}`;
      terms.offers.add(`${route} with scope ${more["x-scope"]}`);
      if (Object.keys(security[0]).length === 0) terms.offers.add(`${route} to guests`);
      for (const { name, required, schema, in: part } of parameters) {
        terms.offers.add(`${route} ${part}.${name}`);
        if (required) terms.demands.add(`${route} ${part}.${name}`);
        addSchema(schema, `${route} ${part}.${name}`, true);
      }
      addSchema(requestBody?.content["application/json"].schema, `${route} body`, true);
      for (const [status, { content }] of Object.entries(responses))
        addSchema(content?.["application/json"]?.schema, `${route} reply ${status}`, false);
    }
  }
  return terms;
}

/** What a program that was written against `before` would miss in `after`. */
function breaksBetween(before, after) {
  const [old, now] = [termsOf(before), termsOf(after)];
  const known = new Set([...old.offers, ...[...old.offers].map((term) => term.split(".")[0])]);
  const isInKnownInput = (term) => known.has(term.replace(/(\[\])?\.[^.]+$/, ""));
  return [
    ...[...old.offers].filter((term) => !now.offers.has(term)).map((term) => `gone: ${term}`),
    ...[...now.demands].filter((term) => !old.demands.has(term) && isInKnownInput(term)).map((term) => `new: ${term}`),
  ];
}

describe("the routes", () => {
  const instance = useInstance("SQLite");
  const releasedDocument = () => JSON.parse(gunzipSync(released("openapi.json.gz")));

  it("under /api/v1 take and give all that they did, and demand no more", async () => {
    expect(breaksBetween(releasedDocument(), (await instance.anonymous.get("/openapi.json")).body)).toEqual([]);
  });

  it("are seen to break when one goes or a field becomes required", () => {
    const changed = releasedDocument();
    delete changed.paths["/keys/{id}"];
    changed.paths["/decks"].post.requestBody.content["application/json"].schema.required.push("colour");
    expect(breaksBetween(releasedDocument(), changed)).toEqual(
      expect.arrayContaining(["gone: DELETE /keys/{id} path.id", "new: POST /decks body.colour"]),
    );
  });

  it.each([
    ...["/healthz", "/api/docs", "/logo.svg", "/", "/verify", "/cards", "/decks", "/stamps", "/leagues", "/cubes"],
    ...["/drafts", "/account", "/sign-in", "/v1/cards", "/v1/sets", "/v1/types", "/v1/subtypes", "/v1/supertypes"],
    "/v1/formats",
  ])("still have %s", async (path) => {
    expect((await fetch(instance.url + path)).status).toBe(200);
  });
});
