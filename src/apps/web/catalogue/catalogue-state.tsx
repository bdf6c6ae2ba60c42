import type { ReactElement } from "react";
import { counted, formatAge } from "../../../core/text/words.ts";
import type { Progress } from "../../../services/catalogue/install-cards.ts";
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

/** A strip under the masthead while the catalogue is syncing. */
export function SyncProgress(): ReactElement | null {
  const { data } = usePolledCatalogueStatus();
  if (data?.sync.state !== "syncing") return null;
  const { progress } = data.sync;
  const share = progress?.step === "reading" && progress.totalBytes ? progress.bytes / progress.totalBytes : undefined;
  return (
    <aside className="notice" aria-label="Catalogue">
      <div className="page-width">
        <span>
          <strong>{data.kind === "starter" ? "Fetching every card from Scryfall." : "Fetching today's prices."}</strong>{" "}
          {describeProgress(progress)}
        </span>
        <progress value={share} aria-label="Sync progress" />
      </div>
    </aside>
  );
}

/** Explains how to import cards by hand when the sync has failed, or the server is offline with only starter cards. */
export function CatalogueAdvice(): ReactElement | null {
  const { data } = useCatalogueStatus();
  const isStuck = data?.kind === "starter" && data.sync.state === "offline";
  if (data?.sync.state !== "failed" && !isStuck) return null;
  return (
    <p className="note caution">
      <strong>
        {data.sync.state === "failed" ? data.sync.message : "This site is offline, so it knows only the starter cards."}
      </strong>{" "}
      For every card at real prices, download “Default Cards” from{" "}
      <a href="https://scryfall.com/docs/api/bulk-data">Scryfall</a> and run <code>deckwright cards import FILE</code>.
    </p>
  );
}

function describeProgress(progress: Progress | null): string {
  if (progress?.step === "reading")
    return `${(progress.bytes / 1e6).toFixed(1)} MB so far. You can check decks meanwhile.`;
  if (progress?.step === "retrying") return `Trying again, because ${progress.reason}.`;
  return progress ? "Nearly done." : "Connecting.";
}
