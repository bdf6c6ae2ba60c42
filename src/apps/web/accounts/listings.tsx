// A searchable, paged list of decks, cubes or leagues, with tabs for the user's own and the public ones.
import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { useOption, useParam } from "../ui/address.ts";
import { useIsNotDeleted } from "../ui/deletions.ts";
import { type Page, Pagination, type Paging, usePaging } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { useSession } from "./session.ts";
import { SignInGate } from "./sign-in.tsx";

export type Whose = "mine" | "public";

interface Props<Item> {
  /** The plural noun for the items, such as "decks". */
  what: string;
  /** The search field's label. */
  search: string;
  /** The hint that each tab shows when its list is empty. */
  advice: Record<Whose, string>;
  fetchPage(whose: Whose, query: Paging & { q: string }): Promise<Page<Item>>;
  children(items: Item[], whose: Whose): ReactNode;
}

export function Listings<Item extends { id: string }>(props: Props<Item>): ReactElement {
  const { what } = props;
  const session = useSession();
  const tab = useOption(
    "show",
    { mine: `My ${what}`, public: `Public ${what}` },
    session.data?.user ? "mine" : "public",
  );
  return (
    <Tabs label={`Whose ${what}`} tabs={tab.options} current={tab.value} onChange={tab.onChange}>
      {tab.value === "mine" ? (
        <SignInGate why={`Sign in to see your ${what}`}>
          <Listing {...props} whose="mine" />
        </SignInGate>
      ) : (
        !session.isPending && <Listing {...props} whose="public" />
      )}
    </Tabs>
  );
}

function Listing<Item extends { id: string }>({
  what,
  search,
  advice,
  fetchPage,
  children,
  whose,
}: Props<Item> & { whose: Whose }): ReactElement {
  const query = { q: useParam("q"), ...usePaging(24) };
  const page = useQuery<Page<Item>>({
    queryKey: [what, whose, query],
    queryFn: () => fetchPage(whose, query),
    placeholderData: (previous) => previous,
    gcTime: 0,
  });
  const isNotDeleted = useIsNotDeleted();
  const none = whose === "mine" ? `You have no ${what} yet` : `No public ${what} yet`;
  return (
    <div className="stack">
      <SearchField label={search} maxLength={200} />
      <Loaded query={page} what={what}>
        {({ data, meta }) =>
          meta.total === data.length && !data.some(isNotDeleted) ? (
            <Empty title={query.q ? `No ${what} match` : none}>{!query.q && <p>{advice[whose]}</p>}</Empty>
          ) : (
            <>
              {children(data.filter(isNotDeleted), whose)}
              <Pagination {...meta} />
            </>
          )
        }
      </Loaded>
    </div>
  );
}
