import type { ReactElement } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { listed } from "../../../core/text/words.ts";
import { useShowsPictures } from "../ui/catalogue.ts";
import "./pack.css";
import "./waiting.css";

/** Shown in place of the pack while the user has nothing to pick. */
export function Waiting({ table: { status, seats, you, look } }: { table: DraftTable }): ReactElement {
  const back = useShowsPictures() && look.cardBack?.replace(/^http:/i, "https:");
  const slow = seats.filter(({ isAsked }, seat) => isAsked && seat !== you.seat).map(({ name }) => name);
  const own = seats[you.seat ?? -1];
  const standing = own ? (own.isBot ? "A bot is picking for you" : "Waiting for a pack") : "You are watching";
  return (
    <section className="felt waiting">
      <div className="card-backs">
        {[0, 1, 2].map((at) => (
          <span key={at} className="card">
            {back && <img src={back} alt="" referrerPolicy="no-referrer" />}
          </span>
        ))}
      </div>
      <h2>{status === "paused" ? "The host has paused the draft" : standing}</h2>
      {own?.isBot && <p>To take your seat back, press Table.</p>}
      {status === "running" && slow.length > 0 && <p>{`${listed(slow)} ${slow.length > 1 ? "are" : "is"} picking.`}</p>}
    </section>
  );
}
