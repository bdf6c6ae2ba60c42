// A route names itself for the OpenAPI document in its schema, says who may call it in `config`, and throws a
// `Refusal` (or `invalid(issues)`) to answer with an error:
//
//   api.get("/decks", { schema: { summary, tags: ["Decks"], querystring, response }, config: { scope } }, handler);

import type {} from "@fastify/swagger";
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import type { BudgetRules } from "../../../core/budget/rules.ts";
import type { Access, Caller } from "../../../services/accounts/callers.ts";
import type { CatalogueKeeper } from "../../../services/catalogue/keeper.ts";
import type { RunJob, ServiceContext } from "../../../services/context.ts";
import type { Instance } from "../../../services/instance.ts";

declare module "fastify" {
  interface FastifyContextConfig extends Access {}

  interface FastifyRequest {
    /** Set on every route under /api. */
    caller: Caller;
  }
}

/** The dependencies that every group of routes is given. */
export interface ServerContext extends Instance {
  keeper: CatalogueKeeper;
  /** The group's budget rules. */
  rules: BudgetRules;
  runJob: RunJob;
}

/** A Fastify instance whose routes take their types from zod schemas. */
export type Routes = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** Returns the context that services take, with the current catalogue. */
export function serviceContextOf({ db, keeper, runJob }: ServerContext): ServiceContext {
  return { db, catalogue: keeper.current(), runJob };
}
