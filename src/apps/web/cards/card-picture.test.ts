import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { starter } from "../../../../test/support/cards.ts";
import { readCube } from "../../../core/cube/index.ts";
import { CardPicture } from "./card-picture.tsx";
import { cubeSidesOf, sidesOf } from "./face.ts";
import { frameOf } from "./frame.ts";

const htmlOf = (face) => renderToStaticMarkup(createElement(CardPicture, { face }));

describe("a drawn card", () => {
  it.each([
    ["Lightning Bolt", "r", ["r", "r"], "instant"],
    ["Delver of Secrets", "u", ["u", "u"], "creature"],
    ["Forest", "land", ["g", "g"], "g"],
  ])("of %s has its frame", (name, frame, tints, emblem) => {
    expect(frameOf(sidesOf(starter.find(name))[0])).toMatchObject({ frame, tints, emblem });
  });

  it("takes its colours from its cost where it names none", () => {
    expect(frameOf({ name: "Two", manaCost: "{1}{W/B}" })).toMatchObject({ frame: "gold", tints: ["w", "b"] });
    expect(frameOf({ name: "None", manaCost: "{3}" }).frame).toBe("c");
  });

  it("has two sides only if it turns over", () => {
    expect(sidesOf(starter.find("Delver of Secrets")).map(({ name }) => name)).toEqual([
      "Delver of Secrets",
      "Insectile Aberration",
    ]);
    expect(sidesOf(starter.find("Bonecrusher Giant"))).toMatchObject([
      { text: expect.stringContaining("Stomp {1}{R}") },
    ]);
  });

  it("reads the same from a cube as from the catalogue", () => {
    const [fromCube] = cubeSidesOf(readCube("Bonecrusher Giant", starter).value.cards[0]);
    const [fromCatalogue] = sidesOf(starter.find("Bonecrusher Giant"));
    const words = (face) => htmlOf(face).replace(/<[^>]+>/g, "");
    expect(words(fromCube)).toBe(words(fromCatalogue));
  });

  it("draws its symbols, writes out those that the font lacks, and loses no words", () => {
    const html = htmlOf({ name: "Odd", text: "{T}: Add {W/U}{99} (or {not this} (one\n{ ( )" });
    expect(html).toMatch(/ms-tap.*ms-wu.*ms-written">99</);
    expect(html.replace(/<[^>]+>/g, "")).toBe("Odd : Add 99 (or {not this} (one{ ( )");
  });
});
