import type { ReactElement } from "react";
import { Link, useParams } from "wouter";
import { SignInForm } from "../accounts/sign-in.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { useTitle } from "../ui/page-heading.tsx";
import { Loading, NotFound } from "../ui/states.tsx";
import { useAlerts } from "./alerts.tsx";
import { Damaged } from "./damaged.tsx";
import { Drafting } from "./drafting.tsx";
import { FinishedDraft } from "./finished-draft.tsx";
import { Lobby } from "./lobby.tsx";
import { useTable } from "./use-table.ts";

const STAGES = { lobby: Lobby, running: Drafting, paused: Drafting, finished: FinishedDraft };

export default function TablePage(): ReactElement {
  const { id } = useParams<{ id: string }>();
  const live = useTable(id);
  const { table, isDisconnected, isSignedOut, end } = live;
  useAlerts(table);
  if (end === "missing") return table ? <Deleted name={table.name} /> : <NotFound what="table" />;
  if (end === "damaged") return <Damaged id={id} />;
  const Stage = table && STAGES[table.status];
  return (
    <>
      {isSignedOut && table && (
        <div className="note caution row spread signed-out" role="alert">
          <p>
            <b>You have been signed out.</b>{" "}
            {table.you.seat === null
              ? "You are only watching until you sign in again."
              : "This browser still has your seat."}
          </p>
          <DialogButton label="Sign in" title="Sign in again" look="small">
            {() => <SignInForm />}
          </DialogButton>
        </div>
      )}
      {table && Stage ? <Stage live={live} table={table} /> : <Loading what="table" />}
      <div className="cut-off" role="status">
        {isDisconnected && <p className="note caution">Reconnecting. Your seat and your picks are safe.</p>}
      </div>
    </>
  );
}

function Deleted({ name }: { name: string }): ReactElement {
  useTitle(`Deleted: ${name}`);
  return (
    <div className="placeholder whole-page" role="alert">
      <h1>This table has been deleted</h1>
      <p>Its host deleted it or closed their account, or it was left idle until it expired.</p>
      <Link href="/drafts" className="button">
        Go to my tables
      </Link>
    </div>
  );
}
