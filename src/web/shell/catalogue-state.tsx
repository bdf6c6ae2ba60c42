import type { ReactElement, ReactNode } from "react";
import { useLocation } from "wouter";
import type { Progress } from "../../services/install-cards.ts";
import { counted, formatAge } from "../../text/words.ts";
import { useCatalogueStatus, usePolledCatalogueStatus } from "../ui/catalogue.ts";

export function CatalogueBadge(): ReactElement | null {
  const { data } = useCatalogueStatus();
  if (!data) return null;
  const pricedAt = data.exportedAt ?? data.installedAt;
  const prices = pricedAt
    ? `${data.exportedAt ? "prices from" : "imported"} ${formatAge(Date.now() - Date.parse(pricedAt))}`
    : "sample prices";
  return (
    <span className="catalogue-badge" data-real={pricedAt !== null}>
      {counted(data.cards, "card")} · {prices}
    </span>
  );
}

/** A strip under the masthead while the catalogue is syncing, or, on the pages that most need cards, cannot. */
export function CatalogueNotice(): ReactElement | null {
  const { data } = usePolledCatalogueStatus();
  const [path] = useLocation();
  if (!data) return null;
  const { sync, kind } = data;
  const isStarter = kind === "starter";
  if (sync.state === "syncing") {
    const { progress } = sync;
    const share =
      progress?.step === "reading" && progress.totalBytes ? progress.bytes / progress.totalBytes : undefined;
    return (
      <Notice>
        <span>
          <strong>{isStarter ? "Fetching every card from Scryfall." : "Fetching today's prices."}</strong>{" "}
          {describeProgress(progress)}
        </span>
        <progress value={share} aria-label="Sync progress" />
      </Notice>
    );
  }
  if ((sync.state !== "failed" && !isStarter) || !["/", "/verify", "/cards"].includes(path)) return null;
  return (
    <Notice>
      <span>
        <strong>
          {sync.state === "failed" ? sync.message : "This site is offline, so it knows only the starter cards."}
        </strong>{" "}
        For every card at real prices, download “Default Cards” from{" "}
        <a href="https://scryfall.com/docs/api/bulk-data">Scryfall</a> and run <code>deckwright cards import FILE</code>
        .
      </span>
    </Notice>
  );
}

function Notice({ children }: { children: ReactNode }): ReactElement {
  return (
    <aside className="notice" aria-label="Catalogue">
      <div className="page-width">{children}</div>
    </aside>
  );
}

function describeProgress(progress: Progress | null): string {
  if (progress?.step === "reading")
    return `${(progress.bytes / 1e6).toFixed(1)} MB so far. You can check decks meanwhile.`;
  if (progress?.step === "retrying") return `Trying again, because ${progress.reason}.`;
  return progress ? "Nearly done." : "Connecting.";
}
