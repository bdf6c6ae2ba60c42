import type { ReactElement } from "react";
import { Link } from "wouter";
import type { TournamentSummary } from "../../../adapters/client/api/paths.ts";
import { counted } from "../../../core/text/words.ts";
import { describeRecord, describeWinners } from "../../../core/tournament/wording.ts";
import { Ago } from "../ui/ago.tsx";
import { SYSTEM_NAMES } from "./wording.ts";

export function TournamentTiles({
  label,
  tournaments,
}: {
  label: string;
  tournaments: TournamentSummary[];
}): ReactElement {
  return (
    <ul className="tiles" aria-label={label}>
      {tournaments.map(({ id, name, status, round, winners, record, system, playerCount, updatedAt }) => (
        <li key={id}>
          <Link className="panel padded" href={`/tournaments/${id}`}>
            <h3>{name}</h3>
            <p>
              {status === "finished" ? describeWinners(winners) : status === "lobby" ? "Not started" : `Round ${round}`}
              .{record && ` You: ${describeRecord(record)}, in place ${record.place}.`}
            </p>
            <small className="faint">
              {SYSTEM_NAMES[system]} · {counted(playerCount, "player")} · <Ago time={updatedAt} />
            </small>
          </Link>
        </li>
      ))}
    </ul>
  );
}
