import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import type { BudgetRules } from "../budget/rules.ts";
import type { CatalogueKeeper } from "../services/catalogue-keeper.ts";
import type { Settings } from "../services/settings.ts";

/** What the routes share. */
export interface ServerContext {
  settings: Settings;
  keeper: CatalogueKeeper;
  /** The group's budget rules. */
  rules: BudgetRules;
}

/** A Fastify instance whose routes take their types from zod schemas. */
export type Routes = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;
