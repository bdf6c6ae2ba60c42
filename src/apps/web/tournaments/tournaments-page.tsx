import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link, useLocation } from "wouter";
import { useSession } from "../accounts/session.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { useIsNotDeleted } from "../ui/deletions.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { Icon } from "../ui/icon.tsx";
import { NameField } from "../ui/name-field.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Empty, ErrorNote, Loaded } from "../ui/states.tsx";
import { storeToken } from "../ui/tournament-tokens.ts";
import { NamesField } from "./players.tsx";
import { useMyTournaments } from "./queries.ts";
import { SystemField } from "./settings.tsx";
import { TournamentTiles } from "./tiles.tsx";
import { readNames, type System } from "./wording.ts";

export default function TournamentsPage(): ReactElement {
  const isNotDeleted = useIsNotDeleted();
  const needsAccount = useSession().data?.signUpOpen === false;
  const label = (
    <>
      <Icon name="plus" /> New tournament
    </>
  );
  return (
    <>
      <PageHeading title="Events" about="Pair the rounds, take results from the players' phones, and name the winner.">
        <Link className="button" href="/leagues">
          Leagues
        </Link>
        <DialogButton label={label} title="New tournament" look="primary">
          {() =>
            needsAccount ? (
              <SignInGate why="Sign in to be its organiser.">
                <NewTournament />
              </SignInGate>
            ) : (
              <NewTournament />
            )
          }
        </DialogButton>
      </PageHeading>
      <Loaded query={useMyTournaments()} what="tournaments">
        {(all) =>
          all.some(isNotDeleted) ? (
            <section className="stack">
              <h2 className="eyebrow">Your tournaments</h2>
              <TournamentTiles label="Tournaments" tournaments={all.filter(isNotDeleted)} />
            </section>
          ) : (
            <Empty title="No tournaments yet">
              <p>Start one here from a list of names, or with one press from a finished draft or a league.</p>
            </Empty>
          )
        }
      </Loaded>
    </>
  );
}

function NewTournament(): ReactElement {
  const [, navigate] = useLocation();
  const open = useMutation({
    async mutationFn(fields: FormData) {
      const [name, players] = [String(fields.get("name")), readNames(String(fields.get("names")))];
      const body = { name, players, system: fields.get("system") as System };
      const { id, token } = await dataOf(api.POST("/tournaments", { body }));
      storeToken(id, token);
      navigate(`/tournaments/${id}`);
    },
  });
  return (
    <Form onSubmit={(fields) => open.mutateAsync(fields)}>
      <NameField defaultValue="Game night" />
      <SystemField />
      <NamesField />
      <small className="faint">You can leave this empty, and let everyone join from their own phone.</small>
      <ErrorNote error={open.error} />
      <button type="submit" className="button primary" disabled={open.isPending}>
        Create the tournament
      </button>
    </Form>
  );
}
