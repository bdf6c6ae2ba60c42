import type { ReactElement } from "react";
import { useUser } from "../accounts/session.ts";
import { lastPlayerName } from "./queries.ts";

export function PlayerField(): ReactElement {
  const fallback = useUser()?.name ?? lastPlayerName();
  return (
    <label className="field">
      Your name
      <input className="input" name="player" required maxLength={40} autoComplete="nickname" defaultValue={fallback} />
    </label>
  );
}
