// The jobs that cards do in a deck, from Scryfall's Oracle tags.
import type { Card } from "../../cards/card.ts";
import type { Catalogue } from "../../cards/catalogue.ts";
import { tagFileOf, tagTest } from "../../cards/side-files/tags.ts";
import { typeGroup } from "./by-type.ts";
import { ROLES, type Role } from "./role-names.ts";

/** Returns a function that gives a card's roles, or undefined if the tags are not installed. */
export function roleFinder(catalogue: Catalogue): ((card: Card) => Role[]) | undefined {
  const file = tagFileOf(catalogue);
  if (!file) return undefined;
  const tests = ROLES.map((role) => ({ role, has: tagTest(file, role) }));
  return (card) => {
    const roles =
      typeGroup(card) === "Lands" ? [] : tests.filter(({ has }) => has?.(card.oracleId)).map(({ role }) => role);
    // Scryfall counts sweepers as removal, but players count the two apart.
    return roles.includes("sweeper") ? roles.filter((role) => role !== "removal") : roles;
  };
}
