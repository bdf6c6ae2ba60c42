// Marks the cards of a deck that the signed-in player owns, in the deck's own list.
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { createContext, type ReactElement, type ReactNode, use, useMemo } from "react";
import { useUser } from "../accounts/session.ts";
import { api, dataOf } from "../api.ts";
import { Icon } from "../ui/icon.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { useCollectionLinks } from "./queries.ts";
import "./collections.css";

const Owned = createContext(new Map<string, { owned: number; count: number }>());

export function OwnedMarks({ list: typed, children }: { list: string; children: ReactNode }): ReactElement {
  const list = useDebounced(typed, 300);
  const links = useCollectionLinks({ enabled: Boolean(useUser()) });
  const { data } = useQuery({
    queryKey: ["collection", "marks", list],
    queryFn: ({ signal }) => dataOf(api.POST("/collections/missing", { body: { list }, signal })),
    enabled: links.data?.some(({ shows }) => shows === "own") ?? false,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const byName = useMemo(() => new Map(data?.cards.map((card) => [card.name, card])), [data]);
  return <Owned value={byName}>{children}</Owned>;
}

/** A tick if the player has every copy that the deck needs, and the number owned if only some. */
export function OwnedMark({ name }: { name: string }): ReactNode {
  const { owned = 0, count } = use(Owned).get(name) ?? {};
  const label = `You own ${owned} of ${count}`;
  return (
    owned > 0 && (
      <span className="owned-mark" role="img" aria-label={label} title={label} data-all={owned === count}>
        {owned === count ? <Icon name="check" /> : `${owned}/${count}`}
      </span>
    )
  );
}
