import { type Model, modelFrom } from "./model.ts";
import { WEIGHTS } from "./weights.ts";

let model: Model | undefined;

/** The model that comes with the package. Its weights are unpacked when it is first asked for. */
export function shippedModel(): Model {
  model ??= modelFrom(WEIGHTS);
  return model;
}
