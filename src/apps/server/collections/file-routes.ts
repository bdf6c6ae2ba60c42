// Importing and exporting a collection.
import { z } from "zod";
import { COLLECTION_LIMITS } from "../../../core/collection/collection.ts";
import { IMPORT_MODES } from "../../../core/collection/compare.ts";
import { COLLECTION_FORMAT_IDS } from "../../../core/collection/write.ts";
import { exportCollection } from "../../../services/collections/browse.ts";
import { importCollection } from "../../../services/collections/collections.ts";
import { runSteps } from "../../../services/event-loop/turns.ts";
import { invalid } from "../../../services/refusal.ts";
import { userOf } from "../http/admission.ts";
import { type Routes, type ServerContext, serviceContextOf } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { diagnosticsField, idParams, nameField } from "../http/fields.ts";
import { sendData } from "../http/replies.ts";
import { binderQuery, expectedVersion, READ, row, tags, WRITE } from "./schemas.ts";

/** Allows for the largest file in base64, or as text after JSON has escaped its quotes and line ends. */
const bodyLimit = 1.5 * COLLECTION_LIMITS.bytes;
/** A multiple of four, so that each piece of base64 can be decoded alone. */
const PIECE = 256 * 1024;

const upload = z
  .strictObject({
    list: z.string().optional().describe("A tool's export or a plain list, as text."),
    file: z.string().optional().describe("The bytes of such a file or of an Excel workbook, in base64 on one line."),
    mode: z.enum(IMPORT_MODES).default("add"),
    binder: nameField.optional().describe("Puts every row in this binder, whatever the file says."),
    preview: z.boolean().default(false).describe("Only say what would change."),
    version: expectedVersion,
  })
  .refine((body) => "list" in body !== "file" in body, { path: ["list"], message: "Give either list or file." });

const imported = z
  .object({
    added: z.int(),
    removed: z.int(),
    changedRows: z.int(),
    changes: z.array(z.object({ row, before: z.int(), after: z.int() })).describe("The first 200, removals first."),
    diagnostics: diagnosticsField,
    version: z.int().describe("The collection's version now. To undo an import, restore the one before."),
  })
  .meta({ id: "CollectionImport" });

export function addCollectionFileRoutes(api: Routes, context: ServerContext): void {
  const importing = { tags, params: idParams, body: upload, response: success(imported) };
  api.post(
    "/collections/:id/import",
    { schema: { summary: "Import cards, or see what that would change", ...importing }, config: WRITE, bodyLimit },
    async (request) => {
      const { list, file, ...options } = request.body;
      const bytes = await runSteps(file === undefined ? bytesOf(list ?? "", "list") : bytesOf(file, "file"));
      return {
        data: await importCollection(serviceContextOf(context), userOf(request), request.params.id, bytes, options),
      };
    },
  );

  const exporting = {
    tags,
    params: idParams,
    querystring: z.object({
      format: z.enum(COLLECTION_FORMAT_IDS).default("csv").describe("csv has every field."),
      binder: binderQuery.optional(),
    }),
    response: success(z.object({ filename: z.string(), content: z.string(), diagnostics: diagnosticsField })),
  };
  api.get(
    "/collections/:id/export",
    { schema: { summary: "Export my collection", ...exporting }, config: READ },
    async (request, reply) =>
      sendData(
        reply,
        await exportCollection(serviceContextOf(context), userOf(request), request.params.id, request.query),
      ),
  );
}

/** Copies an upload a piece at a time into shared memory, from which a job can read it without another copy. */
function* bytesOf(text: string, field: "list" | "file"): Generator<void, Uint8Array> {
  const room = Math.min(3 * text.length, COLLECTION_LIMITS.bytes + 3 * (PIECE + 1));
  const bytes = Buffer.from(new SharedArrayBuffer(room));
  let length = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    yield;
    // The two halves of a surrogate pair stay together.
    end = start + PIECE + Number((text.codePointAt(start + PIECE - 1) ?? 0) > 0xffff);
    const piece = text.slice(start, end);
    if (field === "file" && /[^\w+/=-]/.test(piece)) throw invalid([{ path: [field], message: "It is not base64." }]);
    length += bytes.write(piece, length, field === "file" ? "base64" : "utf8");
    if (length > COLLECTION_LIMITS.bytes)
      throw invalid([{ path: [field], message: "A collection file may be at most 20 MB, and this is larger." }]);
  }
  return new Uint8Array(bytes.buffer, 0, length);
}
