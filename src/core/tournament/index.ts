export { isFinished, leaders, nextRound, ranking, type TeamScore, teamScores } from "./progress.ts";
export { type Scoring, type Standing, standings, type Tally } from "./standings.ts";
export { pairRound } from "./systems/swiss.ts";
export { type BracketPlace, type Match, type Result, type Results, type Tournament, winnerOf } from "./tournament.ts";
