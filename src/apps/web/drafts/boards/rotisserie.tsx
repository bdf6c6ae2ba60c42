import type { ReactElement } from "react";
import type { DraftCopy } from "../../../../adapters/client/api/paths.ts";
import { ZoomableCard } from "../../ui/card.tsx";
import { Icon } from "../../ui/icon.tsx";
import { ErrorNote } from "../../ui/states.tsx";
import { useLookup } from "../copies.tsx";
import { Pack } from "../pack.tsx";
import { type CardAction, copiesIn } from "../pack-grid.tsx";
import { useSavedList } from "../use-saved-list.ts";
import { type BoardProps, pickPromptAt } from "./board.tsx";
import { CardBrowser } from "./card-browser.tsx";

export function RotisserieBoard({ live, table, board }: BoardProps): ReactElement {
  const { facesOf } = useLookup();
  const free = copiesIn(board.piles[0]?.cells);
  const saved = useSavedList(table.id, "queue", table.queue);
  const queue = saved.ids.flatMap((id) => free.find((copy) => copy.id === id) ?? []);
  const setQueue = (copies: DraftCopy[]): void => saved.set(copies.map(({ id }) => id));
  const toggle = (copy: DraftCopy): void =>
    setQueue(queue.includes(copy) ? queue.filter((each) => each !== copy) : [...queue, copy]);
  const queueing = (copy: DraftCopy): CardAction[] => [
    { label: queue.includes(copy) ? "Remove from queue" : "Queue", run: () => toggle(copy) },
  ];
  const prompt = pickPromptAt({ live, table });
  const isSeated = table.you.seat !== null;
  return (
    <>
      <ErrorNote error={saved.error} />
      {isSeated && (
        <section className="panel row queue" aria-label="Your queue">
          <h2 className="eyebrow">Your queue</h2>
          {queue.length === 0 && (
            <p className="faint">Out of turn, press cards to queue them. They are picked for you in order.</p>
          )}
          <ol className="row">
            {queue.map((copy, at) => (
              <li key={copy.id} className="row">
                {at + 1}. <ZoomableCard faces={facesOf(copy)} asName />
                {at > 0 && (
                  <button
                    type="button"
                    className="pool-move"
                    aria-label={`Pick ${facesOf(copy)[0].name} sooner`}
                    onClick={() => setQueue(queue.toSpliced(at, 1).toSpliced(at - 1, 0, copy))}
                  >
                    ‹
                  </button>
                )}
                <button
                  type="button"
                  className="pool-move"
                  aria-label={`Remove ${facesOf(copy)[0].name} from the queue`}
                  onClick={() => toggle(copy)}
                >
                  <Icon name="close" />
                </button>
              </li>
            ))}
          </ol>
        </section>
      )}
      <Pack live={live} table={table} prompt={prompt}>
        {(picking) => (
          <CardBrowser
            copies={free}
            label="Free cards"
            {...(isSeated && { onPress: toggle, actionsOf: queueing })}
            markOf={(copy) => (queue.includes(copy) ? `Queued ${queue.indexOf(copy) + 1}` : undefined)}
            {...picking}
          />
        )}
      </Pack>
    </>
  );
}
