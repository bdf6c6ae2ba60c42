// In the replay, says where a bot would have picked otherwise.
import type { ReactElement } from "react";
import type { DraftResult } from "../../../adapters/client/api/paths.ts";
import { counted, listed } from "../../../core/text/words.ts";
import { useLookup } from "./copies.tsx";

type Turn = DraftResult["turns"][number];

interface Props {
  turns: readonly Turn[];
  at: number;
  onGo(at: number): void;
}

export function BotComparison({ turns, at, onGo }: Props): ReactElement | undefined {
  const { facesOf } = useLookup();
  const { pack, botPicks } = turns[at] as Turn;
  if (!botPicks) return undefined;
  const differences = [...turns.keys()].filter((each) => differs(turns[each] as Turn));
  const next = differences.find((each) => each > at) ?? differences[0];
  const names = pack.filter(({ id }) => botPicks.includes(id)).map((copy) => facesOf(copy)[0].name);
  return (
    <div className="row spread">
      <p role="status">
        {differences.includes(at) ? `A bot would have taken ${listed(names)}.` : "A bot would have picked the same."}{" "}
        <span className="faint">
          It differs at {differences.length} of {counted(turns.length, "pick")}.
        </span>
      </p>
      {next !== undefined && (
        <button type="button" className="button" disabled={next === at} onClick={() => onGo(next)}>
          Next difference
        </button>
      )}
    </div>
  );
}

function differs({ picked, botPicks = [] }: Turn): boolean {
  return botPicks.some((id) => !picked.includes(id));
}
