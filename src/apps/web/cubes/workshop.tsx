import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import { fileStem } from "../../../core/cards/names.ts";
import { linkIn } from "../../../core/text/link.ts";
import { counted } from "../../../core/text/words.ts";
import { setParams, useChoice } from "../ui/address.ts";
import { Ago } from "../ui/ago.tsx";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { ListTab } from "./list-tab.tsx";
import { OddsTab } from "./odds-tab.tsx";
import { PacksTab } from "./packs-tab.tsx";
import { type CubeReading, useCubeReading } from "./queries.ts";
import { SaveButtons } from "./save-buttons.tsx";
import { SpoilerTab } from "./spoiler-tab.tsx";
import { StatsTab } from "./stats-tab.tsx";
import { useEdits } from "./use-edits.ts";
import "./workshop.css";

const VIEWS = { spoiler: SpoilerTab, stats: StatsTab, odds: OddsTab, packs: PacksTab };

interface Props {
  editsKey: string;
  original: string;
  saved?: SavedCube;
}

export function Workshop({ editsKey, original, saved }: Props): ReactElement {
  const edits = useEdits(editsKey, { list: original, version: saved?.version });
  const reading = useCubeReading(useDebounced(edits.text, 350));
  const [tab] = useChoice("tab", ["list", "spoiler", "stats", "odds", "packs"]);
  const setTab = (chosen: typeof tab): void => setParams({ tab: chosen, page: "" });
  const [hasEditor, setHasEditor] = useState(false);
  if (tab === "list" && !hasEditor) setHasEditor(true);
  const isEmpty = edits.text.trim() === "" || linkIn(edits.text) !== undefined;
  const report = isEmpty ? undefined : reading.data?.report;
  const errors = report?.diagnostics.filter(({ severity }) => severity === "error").length ?? 0;
  const name = saved?.name ?? report?.name ?? "";

  const toList = (
    <button type="button" className="button" onClick={() => setTab("list")}>
      Go to the list
    </button>
  );

  function view({ cube }: CubeReading, id: keyof typeof VIEWS): ReactElement {
    if (!cube) return <Empty title="This cube is too large to show here" />;
    if (errors > 0 && (id === "odds" || id === "packs")) {
      return <Empty title={`Mend the list's ${counted(errors, "error")} first`}>{toList}</Empty>;
    }
    const View = VIEWS[id];
    return <View cube={cube} />;
  }

  return (
    <>
      <PageHeading title={name || "Cube workshop"} about={<About saved={saved} isChanged={edits.isChanged} />}>
        {!isEmpty && (
          <button
            type="button"
            className="button"
            onClick={() => download(`${fileStem(name, "cube")}.txt`, edits.text)}
          >
            <Icon name="download" /> Download
          </button>
        )}
        <SaveButtons saved={saved} edits={edits} name={name} canSave={errors === 0 && !isEmpty} />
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
      <Tabs
        label="Workshop"
        tabs={{
          list: <>List {errors > 0 && <span className="tag bad">{errors}</span>}</>,
          spoiler: "Spoiler",
          stats: "Stats",
          odds: "Odds",
          packs: "Packs",
        }}
        current={tab}
        onChange={setTab}
      >
        {/* The editor is hidden rather than unmounted, so that it keeps its scroll position and undo history. */}
        <div hidden={tab !== "list"}>{hasEditor && <ListTab edits={edits} reading={reading} />}</div>
        {tab !== "list" &&
          (isEmpty ? (
            <Empty title="There are no cards yet">{toList}</Empty>
          ) : (
            <Loaded query={reading} what="cube">
              {(read) => view(read, tab)}
            </Loaded>
          ))}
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
