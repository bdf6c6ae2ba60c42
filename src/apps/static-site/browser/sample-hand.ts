import { OPENING_HAND } from "../../../core/decks/analysis/odds.ts";

/** Makes the sample hand's buttons work. Cards are copied from the pop-ups of the deck list on the same page. */
export function enhanceHand(section: HTMLElement): void {
  const hand = section.querySelector("ul") as HTMLElement;
  const deck = [...document.querySelectorAll<HTMLElement>("[data-library]")].flatMap((line) =>
    Array<HTMLElement>(Number(line.dataset.library)).fill(line),
  );
  let library = [...deck];
  for (const { dataset } of hand.querySelectorAll("li")) {
    const dealt = library.findIndex((line) => line.querySelector(".peek")?.textContent === dataset.name);
    library.splice(dealt, 1);
  }

  const draw = (): void => {
    const [line] = library.splice(Math.floor(Math.random() * library.length), 1);
    const card = line?.querySelector(".card")?.cloneNode(true);
    if (card) hand.appendChild(document.createElement("li")).append(card);
  };
  section.querySelector("[name=draw]")?.addEventListener("click", draw);
  section.querySelector("[name=deal]")?.addEventListener("click", () => {
    library = [...deck];
    hand.replaceChildren();
    for (let dealt = 0; dealt < OPENING_HAND; dealt++) draw();
  });
}
