import { z } from "zod";
import { cents, day, id, line, nullableLine } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";

export const personChanges = z
  .strictObject({
    name: line(100),
    phone: nullableLine(40),
    jobTitle: nullableLine(100),
    managerId: id.nullable(),
    birthDate: day.nullable(),
    contractEnd: day.nullable(),
    salaryCents: cents().nullable(),
  })
  .partial();

const text = z.string().nullable().optional();

export const personItem = itemOf(
  {
    name: z.string().optional(),
    phone: text,
    jobTitle: text,
    managerId: text,
    birthDate: text,
    contractEnd: text,
    salaryCents: z.number().nullable().optional().describe("Absent when the caller may not read it"),
    active: z.boolean().describe("False while they are suspended"),
    writable: z.array(z.string()).describe("The fields that the caller may change"),
    version: z.number(),
  },
  ["update"],
);

export const nameItem = itemOf({ name: z.string() }, []);

export type PersonItem = z.infer<typeof personItem>;
