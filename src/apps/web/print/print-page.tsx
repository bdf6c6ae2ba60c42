// Prints playtest cards at their real size, nine to a sheet.
import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useRef } from "react";
import { useHistoryState } from "wouter/use-browser-location";
import { countCopies } from "../../../core/decks/deck.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import type { CardFace } from "../cards/face.ts";
import { sidesFor, useKnownCards } from "../catalogue/known-cards.ts";
import { useOption } from "../ui/address.ts";
import { Card } from "../ui/card.tsx";
import { Select } from "../ui/choosers.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Empty, ErrorNote, Loading } from "../ui/states.tsx";
import type { PrintJob } from "./print-button.tsx";
import "./print-page.css";

const CARDS_PER_SHEET = 9;
const MAX_CARDS = 2000;
const BASIC_LAND = /^(Snow-Covered )?(Plains|Island|Swamp|Mountain|Forest|Wastes)$/;
/** The lines between and around three rows or columns of cards. */
const CUTS = [0, 1, 2, 3];

export default function PrintPage(): ReactElement {
  const job = useHistoryState<{ print?: PrintJob } | null>()?.print;
  if (job) return <Sheets {...job} />;
  return (
    <>
      <PageHeading title="Print playtest cards" />
      <Empty title="There is nothing to print">
        <p>Open a cube, a deck or a drafted pool, and press Print there.</p>
      </Empty>
    </>
  );
}

function Sheets({ title, cards }: PrintJob): ReactElement {
  const paper = useOption(
    "paper",
    { a4: "A4", letter: "Letter" },
    /-(US|CA)$/.test(navigator.language) ? "letter" : "a4",
  );
  const look = useOption("look", { pictures: "Pictures", drawn: "Drawn cards" });
  const basics = useOption("basics", { without: "Leave out", with: "Print" });
  const wanted = cards.filter(({ name }) => basics.value === "with" || !BASIC_LAND.test(name));
  const known = useKnownCards(wanted.filter(({ sides }) => !sides));
  const isLoading = wanted.some((card) => !card.sides && known.find(card) === undefined);

  const faces: CardFace[] = [];
  let room = MAX_CARDS;
  for (const card of wanted) {
    const sides = card.sides ?? sidesFor(card.name, known.find(card));
    for (let copy = 0; copy < card.count && room > 0; copy++, room--)
      faces.push(...sides.map((side) => ({ ...side, foil: false, image: look.value === "drawn" ? null : side.image })));
  }
  const sheets = Array.from({ length: Math.ceil(faces.length / CARDS_PER_SHEET) }, (_, at) =>
    faces.slice(at * CARDS_PER_SHEET, (at + 1) * CARDS_PER_SHEET),
  );

  const pages = useRef<HTMLDivElement>(null);
  const printing = useMutation({
    async mutationFn() {
      // Pictures load as they scroll into view, so most are still missing. One that fails leaves its drawn card showing.
      const pictures = [...(pages.current?.querySelectorAll("img") ?? [])];
      await Promise.allSettled(pictures.map((picture) => Object.assign(picture, { loading: "eager" }).decode()));
      print();
    },
  });

  return (
    <>
      <div className="print-controls">
        <PageHeading
          title={`Print ${title}`}
          about={`${counted(faces.length, "face")} on ${counted(sheets.length, "sheet")}. Print at 100%, and each card is 63 × 88 mm.`}
        >
          <button
            type="button"
            className="button primary"
            disabled={isLoading || printing.isPending || faces.length === 0}
            onClick={() => printing.mutate()}
          >
            {printing.isPending ? "Loading the pictures…" : "Print"}
          </button>
        </PageHeading>
        <div className="stack">
          <div className="row">
            <Select label="Paper" {...paper} />
            <Select label="Cards" {...look} />
            {cards.some(({ name }) => BASIC_LAND.test(name)) && <Select label="Basic lands" {...basics} />}
          </div>
          {countCopies(wanted) > MAX_CARDS && (
            <p className="note caution">Only the first {formatCount(MAX_CARDS)} cards are printed at once.</p>
          )}
          <ErrorNote error={known.error} />
          {isLoading && !known.error && <Loading what="cards" />}
        </div>
      </div>
      <div ref={pages} className="print-sheets" data-paper={paper.value}>
        {[...sheets.entries()].map(([at, sheet]) => (
          <Sheet key={at} number={at + 1} faces={sheet} />
        ))}
      </div>
    </>
  );
}

function Sheet({ number, faces }: { number: number; faces: CardFace[] }): ReactElement {
  // The drawing's unit is a millimetre. The marks run 5 mm past the cards, which hide the rest of each line.
  const marks = CUTS.map((cut) => `M${63 * cut} -5v274M-5 ${88 * cut}h199`).join("");
  return (
    <section className="print-sheet" aria-label={`Sheet ${number}`}>
      <svg viewBox="-5 -5 199 274" aria-hidden="true">
        <path d={marks} />
      </svg>
      <div>
        {[...faces.entries()].map(([at, face]) => (
          <Card key={at} face={face} />
        ))}
      </div>
    </section>
  );
}
