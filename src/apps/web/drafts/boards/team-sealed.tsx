import { Fragment, type ReactElement } from "react";
import type { DraftCopy } from "../../../../adapters/client/api/paths.ts";
import { counted } from "../../../../core/text/words.ts";
import { ConfirmButton } from "../../ui/confirm-button.tsx";
import { Felt } from "../felt.tsx";
import { copiesIn, PackGrid, type PackGridProps } from "../pack-grid.tsx";
import { type BoardProps, choosingAt } from "./board.tsx";
import { CardBrowser } from "./card-browser.tsx";

export function TeamSealedBoard({ live, table, board }: BoardProps): ReactElement {
  const choosing = choosingAt({ live, table });
  const [free, ...mates] = board.piles;
  const move = ({ id }: DraftCopy): void => choosing.send({ cards: [id] });
  const moving = (label: string): Pick<PackGridProps, "onPress" | "actionsOf"> | undefined =>
    choosing.prompt?.input && { onPress: move, actionsOf: (copy) => [{ label, run: () => move(copy) }] };
  return (
    <Felt
      live={live}
      table={table}
      advice={`Press a card to claim or release it. You have ${counted(table.pool.length, "card")}.`}
      buttons={
        choosing.prompt && (
          <ConfirmButton verb="Finish" name="claiming" look="" action={() => choosing.send({ option: 0 })}>
            You cannot claim or release cards afterwards. When your whole team has finished, its unclaimed cards are
            dealt into its sideboards.
          </ConfirmButton>
        )
      }
    >
      {table.you.seat === null ? (
        <p>Each team sees only its own cards.</p>
      ) : (
        <>
          <CardBrowser copies={copiesIn(free?.cells)} label="Unclaimed" {...moving("Claim")} />
          <h2 className="eyebrow">Claimed by you</h2>
          <PackGrid copies={table.pool} label="Claimed by you" {...moving("Release")} />
          {mates.map(({ seat = 0, cells }) => (
            <Fragment key={seat}>
              <h2 className="eyebrow">Claimed by {table.seats[seat]?.name}</h2>
              <PackGrid copies={cells} />
            </Fragment>
          ))}
        </>
      )}
    </Felt>
  );
}
