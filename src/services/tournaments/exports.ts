// An event's results as a file.
import Papa from "papaparse";
import { fileStem } from "../../core/cards/names.ts";
import { ranking } from "../../core/tournament/progress.ts";
import { isBye, winnerOf } from "../../core/tournament/tournament.ts";
import { type Event, tournamentOf } from "./event.ts";

export const EXPORT_FORMATS = ["standings", "matches", "json"] as const;

export function exportEvent(
  event: Event,
  format: (typeof EXPORT_FORMATS)[number],
): { filename: string; content: string } {
  const names = new Map(event.players.map(({ id, name }) => [id, name]));
  const nameOf = (id: string): string => names.get(id) ?? id;
  const rounds = event.rounds.map(({ matches }) =>
    matches.map((match) => {
      const { players, wins = isBye(match) ? [2, 0] : undefined, draws = 0, bracket } = match;
      return { players: players.map(nameOf), wins, draws, bracket };
    }),
  );
  const standings = ranking(tournamentOf(event)).map(({ player, points, wins, losses, draws, omw, gw, ogw }) => {
    return { player: nameOf(player), points, wins, losses, draws, omw, gw, ogw };
  });
  const stem = fileStem(event.name, "tournament");
  if (format === "json") {
    const whole = { name: event.name, system: event.settings.system, players: [...names.values()], rounds, standings };
    return { filename: `${stem}.json`, content: `${JSON.stringify(whole, null, 2)}\n` };
  }
  const percent = (share: number): number => Number((100 * share).toFixed(4));
  const rows =
    format === "standings"
      ? [
          ["Rank", "Player", "Points", "Wins", "Losses", "Draws", "OMW%", "GW%", "OGW%"],
          ...standings.map(({ player, points, wins, losses, draws, omw, gw, ogw }, at) => [
            ...[at + 1, player, points, wins, losses, draws],
            ...[omw, gw, ogw].map(percent),
          ]),
        ]
      : [
          ["Round", "Match", "Stage", "Player", "Result", "Games won", "Games drawn"],
          ...rounds.flatMap((matches, round) =>
            matches.flatMap((match, number) =>
              match.players.map((player, at) => {
                const winner = winnerOf(match);
                const outcome = isBye(match) ? "Bye" : !winner ? "Draw" : winner === player ? "Win" : "Loss";
                const result = match.wins ? [outcome, match.wins[at], match.draws] : ["", "", ""];
                return [round + 1, number + 1, match.bracket?.name ?? "", player, ...result];
              }),
            ),
          ),
        ];
  // The byte order mark makes Excel read names as UTF-8.
  return { filename: `${stem}-${format}.csv`, content: `\uFEFF${Papa.unparse(rows, { escapeFormulae: true })}\r\n` };
}
