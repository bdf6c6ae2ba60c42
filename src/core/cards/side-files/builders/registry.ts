import type { SideKind } from "../../data-sources.ts";
import { boostersBuilder } from "./boosters.ts";
import type { SideBuilder } from "./builder.ts";
import { combosBuilder } from "./combos.ts";
import { namesBuilder } from "./names.ts";
import { rulingsBuilder } from "./rulings.ts";
import { setsBuilder } from "./sets.ts";
import { tagsBuilder } from "./tags.ts";

export const SIDE_BUILDERS: Record<SideKind, () => SideBuilder> = {
  sets: setsBuilder,
  tags: () => tagsBuilder("oracle_id"),
  rulings: rulingsBuilder,
  boosters: boostersBuilder,
  names: namesBuilder,
  combos: combosBuilder,
  art: () => tagsBuilder("illustration_id"),
};
