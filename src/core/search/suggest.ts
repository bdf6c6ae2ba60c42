import type { Catalogue } from "../cards/catalogue.ts";
import { nameKey } from "../cards/names.ts";
import { autocomplete } from "./autocomplete.ts";
import { nameSoughtBy } from "./compile.ts";

/** For a valid query that found nothing: the name of the card that its words most nearly spell, if there is one. */
export function suggestName(catalogue: Catalogue, query: string): string | undefined {
  const typed = nameSoughtBy(query);
  if (typed === "") return undefined;
  const name = catalogue.suggest(typed) ?? autocomplete(catalogue, typed, 1)[0];
  // If the name was spelt correctly, it was another term that ruled the card out.
  return name === undefined || nameKey(name).includes(nameKey(typed)) ? undefined : name;
}
