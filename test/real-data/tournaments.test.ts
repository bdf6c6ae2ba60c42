import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { standings } from "../../src/core/tournament/index.ts";
import { hasShared, sharedJson, sharedPath } from "../support/shared.ts";

const FIGURES = ["points", "omw", "gw", "ogw"];

describe.skipIf(!hasShared)("real events", () => {
  it("have the official figures, in the official order but for ties", () => {
    const files = readdirSync(sharedPath("tournaments/events"));
    expect(files).toHaveLength(12);
    for (const file of files) {
      const event = sharedJson(`tournaments/events/${file}`);
      const ours = standings(event);
      const near = (row) => Object.fromEntries(FIGURES.map((figure) => [figure, expect.closeTo(row[figure], 5)]));
      for (const official of event.standings)
        expect(
          ours.find(({ player }) => player === official.player),
          file,
        ).toMatchObject(near(official));
      // The site that ran the largest event separates equal fractions by their rounding errors.
      const compared = file.startsWith("323") ? ({ points, omw }) => ({ points, omw: expect.closeTo(omw, 5) }) : near;
      expect(ours, file).toMatchObject(event.standings.map(compared));
    }
  });
});
