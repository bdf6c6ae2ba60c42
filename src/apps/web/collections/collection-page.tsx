import { type ReactElement, useState } from "react";
import { Link, useParams } from "wouter";
import type { Collection, CollectionImport } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { useUser } from "../accounts/session.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { useChoice } from "../ui/address.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Icon } from "../ui/icon.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Empty, ErrorNote, Loaded } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { CardForm } from "./card-form.tsx";
import { CardTable } from "./card-table.tsx";
import { ExportForm } from "./export-form.tsx";
import { GroupTab } from "./group-tab.tsx";
import { HistoryTab } from "./history-tab.tsx";
import { ImportForm } from "./import-form.tsx";
import { type CollectionLink, useCollection, useCollectionLinks, useRestore } from "./queries.ts";
import "./collections.css";

const ABOUT = "Keep what you own, see what a deck still needs, and find who in the group has it.";
const TABS = { cards: "Cards", group: "Group", history: "History" };

export default function CollectionPage(): ReactElement {
  const { id } = useParams();
  return (
    <>
      {!useUser() && <PageHeading title="Collection" about={ABOUT} />}
      <SignInGate why="Sign in to keep a collection">
        <AnyCollection id={id} />
      </SignInGate>
    </>
  );
}

function AnyCollection({ id }: { id: string | undefined }): ReactElement {
  const links = useCollectionLinks();
  const collection = useCollection(id ?? links.data?.find(({ shows }) => shows === "own")?.id);
  return (
    <Loaded query={links} what="collection" page>
      {(all) => (
        <Loaded query={collection} what="collection" page>
          {(found) =>
            found && found.shows !== "own" ? (
              <FriendsCollection collection={found} />
            ) : (
              <OwnCollection collection={found} links={all} />
            )
          }
        </Loaded>
      )}
    </Loaded>
  );
}

function totalsOf({ owned, cents, unpriced }: Collection): string {
  const more = unpriced > 0 ? `, and ${formatCount(unpriced)} with no price` : "";
  return `${counted(owned, "card")} · worth ${formatDollars(cents)} today${more}`;
}

function FriendsCollection({ collection }: { collection: Collection }): ReactElement {
  const title = `${collection.owner}’s ${collection.shows === "trade" ? "cards for trade" : "collection"}`;
  return (
    <>
      <PageHeading title={title} about={totalsOf(collection)}>
        <Link className="button" href="/collections">
          My collection
        </Link>
      </PageHeading>
      <CardTable collection={collection} />
    </>
  );
}

function OwnCollection({
  collection,
  links,
}: {
  collection: Collection | null;
  links: CollectionLink[];
}): ReactElement {
  const [tab, setTab] = useChoice("tab", Object.keys(TABS) as (keyof typeof TABS)[]);
  const [imported, setImported] = useState<CollectionImport>();
  const undo = useRestore();
  const filled = collection && collection.rows > 0 ? collection : undefined;
  const binders = collection?.binders.map(({ name }) => name).filter(Boolean) ?? [];

  return (
    <>
      <PageHeading title="Collection" about={filled ? totalsOf(filled) : ABOUT}>
        {filled && (
          <DialogButton label="Export" title="Export the collection">
            {() => <ExportForm collection={filled} />}
          </DialogButton>
        )}
        <DialogButton
          label={
            <>
              <Icon name="plus" /> Add a card
            </>
          }
          title="Add a card"
        >
          {() => <CardForm />}
        </DialogButton>
        <DialogButton
          label={
            <>
              <Icon name="upload" /> Import
            </>
          }
          title="Import cards"
          look="primary"
          wide
        >
          {(close) => (
            <ImportForm
              isEmpty={!filled}
              onDone={(report) => {
                setImported(report);
                close();
              }}
            />
          )}
        </DialogButton>
      </PageHeading>
      <datalist id="binders">
        {binders.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <div className="stack">
        {imported && imported.version === collection?.version && (
          <p className="note good row spread" role="status">
            Imported: {counted(imported.added, "card")} added, {formatCount(imported.removed)} removed.
            <span className="row">
              <Link className="button small" href="/decks">
                See what a deck needs
              </Link>
              <button
                type="button"
                className="button small"
                disabled={undo.isPending}
                onClick={() => undo.mutate(imported.version - 1)}
              >
                Undo
              </button>
            </span>
          </p>
        )}
        <ErrorNote error={undo.error} />
        <Tabs label="Collection" tabs={TABS} current={tab} onChange={setTab}>
          {tab === "group" ? (
            <GroupTab shares={collection?.shares ?? []} links={links} />
          ) : tab === "history" && collection ? (
            <HistoryTab collection={collection} />
          ) : filled ? (
            <CardTable collection={filled} />
          ) : (
            <Empty title="No cards yet">
              <p>
                Import a file from ManaBox, Moxfield or another tool, or add cards one at a time. Only you can see them.
              </p>
            </Empty>
          )}
        </Tabs>
      </div>
    </>
  );
}
