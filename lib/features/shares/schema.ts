import { z } from "zod";
import { LEVELS } from "@/lib/access/levels";
import { momentOrDay } from "@/lib/base/expiry";
import { id, timeZone } from "@/lib/base/input";
import { itemOf, listQuery } from "@/lib/resources";

const level = z.enum(LEVELS);

const expiry = { expiresAt: momentOrDay.nullable().optional(), timeZone: timeZone.optional() };

export const newShare = z
  .strictObject({
    userId: id.optional(),
    teamId: id.optional(),
    everyone: z.literal(true).optional(),
    level,
    ...expiry,
  })
  .refine(({ userId, teamId, everyone }) => [userId, teamId, everyone].filter(Boolean).length === 1, {
    path: ["userId"],
    error: "Give exactly one of userId, teamId and everyone.",
  });

export const shareChanges = z.strictObject({ level: level.optional(), ...expiry });

const audience = { userId: z.string().nullable(), teamId: z.string().nullable(), everyone: z.boolean() };

const terms = { level: z.string(), expiresAt: z.string().nullable() };

export const shareItem = itemOf({ ...audience, ...terms, version: z.number() }, ["update", "delete"]);

const grant = {
  ...audience,
  name: z.string().describe("The person's or the team's"),
  suspended: z.boolean().describe("The person is suspended, so this gives them nothing for now"),
  ...terms,
  shareId: z.string().nullable().describe("Null for an owner"),
  version: z.number().optional().describe("The share's"),
};

export const accessList = z.object({
  items: z.array(
    z.object({
      ...grant,
      inherited: z.boolean().describe("It comes from a folder above"),
      folder: z
        .object({ id: z.string(), name: z.string() })
        .nullable()
        .describe("That folder, if the caller may view it"),
    }),
  ),
  below: z
    .array(
      z.object({
        ...grant,
        item: z.object({ kind: z.enum(["folder", "document"]), id: z.string(), name: z.string().nullable() }),
      }),
    )
    .optional()
    .describe("For a folder: up to 100 owners and shares of what is inside it, which outlast the folder's own shares"),
  moreBelow: z.boolean().optional().describe("There may be more than `below` lists"),
});

export const newOwner = id.describe("Takes its owner, an owner of a folder above it, or a lasting document:manage:any");

/** The query of a list of folders or documents. */
export const itemsQuery = listQuery.extend({
  shared: z.enum(["true"]).optional().describe("Only what is itself shared with the caller, and not their own"),
  within: id.optional().describe("Only what is in this folder or below it, at any depth"),
});

/** In a query, where a JSON null cannot be written. */
export const parentInQuery = id.describe('Only what is directly in this folder, or at the top for "null"');

export type NewShare = z.infer<typeof newShare>;
export type ShareChanges = z.infer<typeof shareChanges>;
export type ShareItem = z.infer<typeof shareItem>;
export type AccessList = z.infer<typeof accessList>;
