import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { NO_LIMITS, useInstance } from "../support/instance.ts";

const instance = useInstance("SQLite", NO_LIMITS);

it("gives a key that may only write the whole of what it changed, as the manual says", async () => {
  const writer = await instance.player({ scopes: ["decks:write"] });
  const { id } = (await writer.post("/decks", { name: "Secret", list: "4 Mountain" })).data;
  expect((await writer.get(`/decks/${id}`)).status).toBe(403);
  expect((await writer.patch(`/decks/${id}`, {})).data).toMatchObject({ cards: [{ name: "Mountain" }] });
  expect(readFileSync("docs/reference/api.md", "utf8")).toContain("The reply to a write holds");
});
