import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { Link } from "wouter";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import { isBlankList } from "../../../core/cube/list/annotations.ts";
import { linkIn } from "../../../core/text/link.ts";
import { counted } from "../../../core/text/words.ts";
import { useUser } from "../accounts/session.ts";
import { OwnedTab } from "../collections/owned-tab.tsx";
import { PrintButton } from "../print/print-button.tsx";
import { setParams, useChoice } from "../ui/address.ts";
import { Ago } from "../ui/ago.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { BotsTab } from "./bots-tab.tsx";
import { CardsTab } from "./cards-tab.tsx";
import { DraftsTab } from "./drafts-tab.tsx";
import { ExportButton } from "./export-button.tsx";
import { HistoryTab } from "./history-tab.tsx";
import { ListTab } from "./list-tab.tsx";
import { OddsTab } from "./odds-tab.tsx";
import { PacksTab } from "./packs-tab.tsx";
import { printedCards } from "./printed-cards.ts";
import { type CubeReading, useContents, useCubeReading } from "./queries.ts";
import { SaveButtons } from "./save-buttons.tsx";
import { StatsTab } from "./stats-tab.tsx";
import { useEdits } from "./use-edits.ts";
import "./workshop.css";

const VIEWS = { stats: StatsTab, odds: OddsTab, packs: PacksTab, bots: BotsTab };
const TOO_LARGE = <Empty title="This cube is too large to show here" />;
const SAVED_TABS = ["drafts", "history"] as const;

interface Props {
  editsKey: string;
  original: string;
  saved?: SavedCube;
}

export function Workshop({ editsKey, original, saved }: Props): ReactElement {
  const edits = useEdits(editsKey, { list: original, version: saved?.version });
  const settled = useDebounced(edits.text, 350);
  const reading = useCubeReading(settled);
  const [firstTab] = useState<"list" | "cards">(edits.text.trim() === "" || linkIn(edits.text) ? "list" : "cards");
  const [tab] = useChoice("tab", [
    firstTab,
    "cards",
    "list",
    "stats",
    "odds",
    "packs",
    "owned",
    "bots",
    ...(saved ? SAVED_TABS : []),
  ]);
  const setTab = (chosen: string): void => setParams({ tab: chosen, page: "", q: "" });
  const contents = useContents(tab === "list" ? settled : edits.text, !linkIn(edits.text));
  const me = useUser()?.name ?? "";
  const mayEdit = saved !== undefined && [saved.owner, ...saved.coOwners].includes(me);
  const [hasEditor, setHasEditor] = useState(false);
  if (tab === "list" && !hasEditor) setHasEditor(true);
  const isEmpty = isBlankList(edits.text) || linkIn(edits.text) !== undefined;
  const report = isEmpty ? undefined : reading.data?.report;
  const errors = report?.diagnostics.filter(({ severity }) => severity === "error").length ?? 0;
  const name = saved?.name ?? report?.name ?? "";
  const printed = useMemo(() => (contents.data ? printedCards(contents.data) : []), [contents.data]);

  const toList = (
    <button type="button" className="button" onClick={() => setTab("list")}>
      Go to the list
    </button>
  );

  function view({ cube }: CubeReading, id: keyof typeof VIEWS): ReactElement {
    if (!cube) return TOO_LARGE;
    if (errors > 0 && (id === "odds" || id === "packs" || id === "bots")) {
      return <Empty title={`Mend the list's ${counted(errors, "error")} first`}>{toList}</Empty>;
    }
    const View = VIEWS[id];
    return <View cube={cube} />;
  }

  function panel(): ReactNode {
    if (tab === "list") return null;
    if (tab === "drafts") return saved && <DraftsTab saved={saved} mayEdit={mayEdit} />;
    if (tab === "history")
      return saved && <HistoryTab saved={saved} mayEdit={mayEdit} hasUnsavedChanges={edits.isChanged} />;
    if (tab === "cards" && !linkIn(edits.text)) {
      const sheets = Object.keys(report?.sheets ?? {});
      return (
        <div className="stack">
          {errors > 0 && (
            <p className="note bad row spread">
              The list has {counted(errors, "error")} to mend before it can be changed, saved or drafted. {toList}
            </p>
          )}
          <Loaded query={contents} what="cards">
            {(read) =>
              read ? <CardsTab cubeId={saved?.id} contents={read} sheets={sheets} edits={edits} /> : TOO_LARGE
            }
          </Loaded>
        </div>
      );
    }
    if (isEmpty || tab === "cards") return <Empty title="There are no cards yet">{toList}</Empty>;
    if (tab === "owned") return <OwnedTab title={name || "Cube"} kind="cube" list={edits.text} />;
    return (
      <Loaded query={reading} what="cube">
        {(read) => view(read, tab)}
      </Loaded>
    );
  }

  return (
    <>
      <PageHeading title={name || "Cube workshop"} about={<About saved={saved} isChanged={edits.isChanged} />}>
        {!isEmpty && <ExportButton name={name} list={edits.text} />}
        {!isEmpty && <PrintButton title={name || "the cube"} cards={printed} />}
        <SaveButtons
          saved={saved}
          edits={edits}
          name={name}
          mayEdit={mayEdit}
          showsUndo={tab !== "list"}
          canSave={errors === 0 && edits.text.trim() !== "" && !linkIn(edits.text)}
        />
        {report?.valid && (
          <Link
            className="button primary"
            {...(saved && !edits.isChanged
              ? { href: `/drafts/new?cube=${saved.id}` }
              : { href: "/drafts/new", state: { list: edits.text } })}
          >
            Open a table
          </Link>
        )}
      </PageHeading>
      {saved?.description && <p className="cube-description">{saved.description}</p>}
      <Tabs<string>
        label="Workshop"
        tabs={{
          cards: "Cards",
          list: <>List {errors > 0 && <span className="tag bad">{errors}</span>}</>,
          ...(saved && { drafts: "Drafts", history: "History" }),
          stats: "Stats",
          odds: "Odds",
          packs: "Packs",
          owned: "Owned",
          bots: "Bots",
        }}
        current={tab}
        onChange={setTab}
      >
        {/* The editor is hidden rather than unmounted, so that it keeps its scroll position and undo history. */}
        <div hidden={tab !== "list"}>{hasEditor && <ListTab edits={edits} reading={reading} />}</div>
        {panel()}
      </Tabs>
    </>
  );
}

function About({ saved, isChanged }: { saved?: SavedCube; isChanged: boolean }): ReactElement {
  if (!saved) return <>Not saved yet. Your edits stay in this browser.</>;
  return (
    <span className="row">
      <span>
        By {saved.owner} · {counted(saved.cardCount, "card")} · changed <Ago time={saved.updatedAt} />
      </span>
      <span className="tag">{saved.visibility}</span>
      {isChanged && <span className="tag caution">Unsaved changes</span>}
    </span>
  );
}
