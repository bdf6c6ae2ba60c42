import { expect, it } from "vitest";
import { queryFrom } from "./form-query.ts";

it.each([
  ["colorRule=c>%3D", ""],
  ["type=legendary, elf&color=g&color=c&colorRule=id<%3D&mostMana=0", "t:legendary t:elf id<=g mv<=0"],
  ['name=fire or -ice&text=say "hi"&price=1e1', 'fire "or" "-ice" o:"say \\"hi\\"" usd<=10'],
])("turns the fields %s into a query", (given, query) => {
  const fields = new FormData();
  for (const [name, value] of new URLSearchParams(given)) fields.append(name, value);
  expect(queryFrom(fields)).toBe(query);
});
