import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link, useParams } from "wouter";
import type { StampView } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { RuleFacts } from "../budget/rule-facts.tsx";
import { useCatalogueStatus } from "../ui/catalogue.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { DeleteButton } from "../ui/delete-button.tsx";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { ErrorNote, Loaded } from "../ui/states.tsx";
import { Certificate } from "./certificate.tsx";
import { ListCheck } from "./list-check.tsx";
import { ThenAndNow } from "./then-and-now.tsx";
import { When } from "./when.tsx";

export default function StampPage(): ReactElement {
  const { id = "" } = useParams();
  const view = useQuery({
    queryKey: ["stamp", id, useCatalogueStatus().data?.installedAt],
    queryFn: () => dataOf(api.GET("/stamps/{id}", { params: { path: { id } } })),
    placeholderData: (previous) => previous,
    gcTime: 0,
  });
  return (
    <Loaded query={view} what="stamp" page>
      {(data) => <StampDetails view={data} />}
    </Loaded>
  );
}

function StampDetails({ view }: { view: StampView }): ReactElement {
  const { id, stamp, mine } = view;
  const params = { path: { id } };
  const fetching = useMutation({
    mutationFn: () => dataOf(api.GET("/stamps/{id}/file", { params })),
    onSuccess: ({ filename, content }) => download(filename, content),
  });

  const remove = (): Promise<unknown> => dataOf(api.DELETE("/stamps/{id}", { params, keepalive: true }));

  const about = (
    <>
      Stamped {stamp.player && `by ${stamp.player} `}on <When time={stamp.stampedAt} />
      {stamp.league && (
        <>
          {" for "}
          <Link href={`/leagues/${stamp.league.id}`}>{stamp.league.name}</Link>
        </>
      )}
    </>
  );
  return (
    <>
      <PageHeading title={stamp.name ?? "Unnamed deck"} about={about}>
        <CopyButton text={`${location.origin}/stamps/${id}`}>Copy link</CopyButton>
        <button type="button" className="button" onClick={() => fetching.mutate()}>
          <Icon name="download" /> File
        </button>
        <Link
          className="button"
          href="/decks/new"
          state={{ list: `${stamp.name ? `// NAME: ${stamp.name}\n` : ""}${stamp.list}` }}
        >
          Open in the builder
        </Link>
        {mine && !stamp.league && (
          <DeleteButton id={id} name="this stamp" send={remove} leaveTo="/stamps">
            Its page goes. A copy of its file stays valid.
          </DeleteButton>
        )}
      </PageHeading>
      <div className="with-aside">
        <div className="stack">
          <ErrorNote error={fetching.error} />
          <Certificate view={view} />
          <ThenAndNow view={view} />
        </div>
        <div className="stack">
          <section className="panel padded stack">
            <h2>Check a list against it</h2>
            <ListCheck
              check={async (body) => {
                const { valid, genuine, message, changes } = await dataOf(
                  api.POST("/stamps/{id}/check", { params, body }),
                );
                if (!genuine) throw new Error(message);
                return { matches: valid, changes };
              }}
            />
          </section>
          <RuleFacts rules={stamp.rules} />
        </div>
      </div>
    </>
  );
}
