// The listing of a kind of thing that users own: mine and the public ones, searched and paged.
import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { useOption, useParam } from "../ui/address.ts";
import { useIsKept } from "../ui/deletions.ts";
import { type Page, Pagination, type Paging, usePaging } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { useSession } from "./session.ts";
import { SignInGate } from "./sign-in.tsx";

export type Whose = "mine" | "public";

interface Props<Item> {
  /** "decks". */
  what: string;
  /** The search field's label. */
  search: string;
  /** What to do about an empty shelf. */
  advice: Record<Whose, string>;
  ask(whose: Whose, query: Paging & { q: string }): Promise<Page<Item>>;
  children(items: Item[], whose: Whose): ReactNode;
}

export function Listings<Item extends { id: string }>(props: Props<Item>): ReactElement {
  const { what } = props;
  const session = useSession();
  const shelf = useOption(
    "show",
    { mine: `My ${what}`, public: `Public ${what}` },
    session.data?.user ? "mine" : "public",
  );
  return (
    <Tabs label={`Whose ${what}`} tabs={shelf.options} current={shelf.value} onChange={shelf.onChange}>
      {shelf.value === "mine" ? (
        <SignInGate why={`Sign in to see your ${what}`}>
          <Shelf {...props} whose="mine" />
        </SignInGate>
      ) : (
        !session.isPending && <Shelf {...props} whose="public" />
      )}
    </Tabs>
  );
}

function Shelf<Item extends { id: string }>({
  what,
  search,
  advice,
  ask,
  children,
  whose,
}: Props<Item> & { whose: Whose }): ReactElement {
  const query = { q: useParam("q"), ...usePaging(24) };
  const page = useQuery<Page<Item>>({
    queryKey: [what, whose, query],
    queryFn: () => ask(whose, query),
    placeholderData: (previous) => previous,
    gcTime: 0,
  });
  const isKept = useIsKept();
  const none = whose === "mine" ? `You have no ${what} yet` : `No public ${what} yet`;
  return (
    <div className="stack">
      <SearchField label={search} maxLength={200} />
      <Loaded query={page} what={what}>
        {({ data, meta }) =>
          meta.total === data.length && !data.some(isKept) ? (
            <Empty title={query.q ? `No ${what} match` : none}>{!query.q && <p>{advice[whose]}</p>}</Empty>
          ) : (
            <>
              {children(data.filter(isKept), whose)}
              <Pagination {...meta} />
            </>
          )
        }
      </Loaded>
    </div>
  );
}
