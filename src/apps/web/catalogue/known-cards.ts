// Looks up a deck's entries in the catalogue. Results are cached, so editing a deck fetches only the new cards.
import { useQuery } from "@tanstack/react-query";
import type { DeckCard, PricedCard } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { type CardFace, type Sides, sidesOf } from "../cards/face.ts";
import { useCatalogueStatus } from "../ui/catalogue.ts";

const BATCH_SIZE = 250;

type Wanted = Partial<Pick<DeckCard, "name" | "cardId" | "set">>;

interface KnownCards {
  /** Null for a card that the catalogue lacks, and undefined until that is known. */
  find(wanted: Wanted): PricedCard | null | undefined;
  error: Error | null;
  retry(): void;
}

const known = new Map<string, PricedCard | null>();

export function useKnownCards(wanted: readonly Wanted[]): KnownCards {
  const catalogue = useCatalogueStatus();
  const keyOf = ({ name, cardId, set }: Wanted): string => [catalogue.data?.installedAt, name, cardId, set].join("\n");
  const nameKeyOf = ({ name }: Wanted): string => `any ${name}`;
  const missing = wanted
    .filter((each) => !known.has(keyOf(each)))
    .slice(0, BATCH_SIZE)
    .map(({ name, cardId, set }) => ({ name, cardId, set }));
  const { error, refetch } = useQuery({
    queryKey: ["known cards", missing.map(keyOf)],
    async queryFn() {
      const cards = missing.map((each) => ({ ...each, name: each.name?.slice(0, 200), set: each.set?.slice(0, 200) }));
      const found = await dataOf(api.POST("/cards/collection", { body: { cards } }));
      for (const [at, each] of missing.entries()) {
        known.set(keyOf(each), found[at] ?? null);
        if (each.name) known.set(nameKeyOf(each), found[at] ?? null);
      }
      return found.length;
    },
    enabled: missing.length > 0 && !catalogue.isPending,
    notifyOnChangeProps: "all",
    gcTime: 0,
  });
  return {
    // While a new printing loads, the previous printing is returned so that the card does not disappear.
    find: (each) => known.get(known.has(keyOf(each)) ? keyOf(each) : nameKeyOf(each)),
    error,
    retry: () => void refetch(),
  };
}

/** Returns a card's sides. A card that is not in the catalogue has one side with only its name. */
export function sidesFor(name: string, found: Pick<Partial<PricedCard>, "card"> | null | undefined): Sides {
  return found?.card ? sidesOf(found.card) : [{ name }];
}

export function faceFor(
  { name, finish }: Pick<DeckCard, "name" | "finish">,
  found: Parameters<typeof sidesFor>[1],
): CardFace {
  return { ...sidesFor(name, found)[0], foil: finish !== undefined };
}
