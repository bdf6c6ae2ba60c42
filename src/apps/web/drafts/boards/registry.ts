import type { ComponentType } from "react";
import { AuctionBoard } from "./auction.tsx";
import type { BoardProps } from "./board.tsx";
import { GridBoard } from "./grid.tsx";
import { HousmanBoard } from "./housman.tsx";
import { MinesweeperBoard } from "./minesweeper.tsx";
import { PilesBoard } from "./piles.tsx";
import { RochesterBoard } from "./rochester.tsx";
import { RotisserieBoard } from "./rotisserie.tsx";
import { SolomonBoard } from "./solomon.tsx";
import { TeamSealedBoard } from "./team-sealed.tsx";
import { WinstonBoard } from "./winston.tsx";

/** The component for each mode that has a board. */
export const BOARDS: Record<string, ComponentType<BoardProps>> = {
  winston: WinstonBoard,
  winchester: PilesBoard,
  grid: GridBoard,
  rochester: RochesterBoard,
  rotisserie: RotisserieBoard,
  housman: HousmanBoard,
  minesweeper: MinesweeperBoard,
  solomon: SolomonBoard,
  auction: AuctionBoard,
  "team-sealed": TeamSealedBoard,
};
