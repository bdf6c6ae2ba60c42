// Components that show cards, shared by all games.
import type { ReactElement, ReactNode } from "react";
import { countCopies } from "../../../core/decks/deck.ts";
import { formatCount } from "../../../core/text/words.ts";
import { CardPicture } from "../../web/cards/card-picture.tsx";
import type { CardFace, Sides } from "../../web/cards/face.ts";
import { usePageLinks } from "./page-links.ts";

const STACK = 4;
export const COVERS = 3;

export interface CardLine {
  /** Undefined in a list that has one line for each copy. */
  count?: number;
  name: string;
  sides: Sides;
  /** `mark` is shown before the name, and `detail` at the end of the line. */
  mark?: ReactNode;
  detail?: ReactNode;
  /** Shown under the picture in the pop-up. */
  caption?: ReactNode;
}

export function picturesOf(lines: readonly CardLine[]): CardFace["image"][] {
  return lines.flatMap(({ sides }) => sides.map(({ image }) => image));
}

export function SiteCard({ face }: { face: CardFace }): ReactElement {
  const { picture } = usePageLinks();
  return <CardPicture face={{ ...face, image: face.image && picture(face.image) }} />;
}

interface GroupProps {
  title: string;
  mark?: ReactNode;
  lines: readonly CardLine[];
  /** Whether these cards are in the library that the sample hand is dealt from. */
  isLibrary?: boolean;
}

/** A heading and a list of cards. Each card's picture pops up on hover, focus or tap, without a script. */
export function CardGroup({ title, mark, lines, isLibrary }: GroupProps): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <section className="card-group">
      <h3>
        {mark}
        {title} <span className="faint">{formatCount(countCopies(lines.map(({ count = 1 }) => ({ count }))))}</span>
      </h3>
      <ul>
        {[...lines.entries()].map(([at, { count, name, sides, mark, detail, caption }]) => (
          <li key={at} data-library={isLibrary ? count : undefined}>
            {count !== undefined && <span className="count">{formatCount(count)}</span>} {mark}
            {/* Safari gives a tapped button the focus only if it has a tab index. */}
            <button type="button" className="peek" tabIndex={0}>
              {name}
            </button>
            <span className="pop-up">
              {[...sides.entries()].map(([side, face]) => (
                <SiteCard key={side} face={face} />
              ))}
              {caption && <span className="caption">{caption}</span>}
            </span>
            {detail}
          </li>
        ))}
      </ul>
    </section>
  );
}

/** The cards laid out in stacks of four. More than four copies are drawn as four, with their number. */
export function Stacks({ title, lines }: { title: string; lines: readonly CardLine[] }): ReactElement | null {
  const copies = lines.flatMap(({ count = 1, sides: [face] }) =>
    Array.from({ length: Math.min(count, STACK) }, (_, at) => ({
      face,
      count: count > STACK && at === STACK - 1 && count,
    })),
  );
  const starts = Array.from({ length: Math.ceil(copies.length / STACK) }, (_, at) => at * STACK);
  if (copies.length === 0) return null;
  return (
    <section className="felt stacks">
      <h2>{title}</h2>
      {/* The lists above have said all this to a screen reader. */}
      <div className="card-grid" aria-hidden="true">
        {starts.map((start) => (
          <div key={start} className="card-stack">
            {[...copies.slice(start, start + STACK).entries()].map(([at, { face, count }]) => (
              <div key={at} data-count={count || undefined} tabIndex={-1}>
                <SiteCard face={face} />
              </div>
            ))}
          </div>
        ))}
      </div>
    </section>
  );
}

/** The first few cards, side by side. */
export function Fan({ faces }: { faces: readonly CardFace[] }): ReactElement {
  return (
    <span className="fan" aria-hidden="true">
      {[...faces.slice(0, COVERS).entries()].map(([at, face]) => (
        <SiteCard key={at} face={face} />
      ))}
    </span>
  );
}
