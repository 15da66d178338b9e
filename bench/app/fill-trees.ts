import { type PersonaName, userId } from "@/lib/demo/personas";
import { teamId } from "@/lib/demo/teams";
import { ACME, ID, ROW, type Rows, TEXT, idAt, idOf, when } from "./fill";

// Folder 1 is the top. Below it are three branches, in each of which a folder has three children.

const OWNER = `'${userId.hr}'`;

export const READERS = {
  "0.1%": "intern",
  everything: "junior",
  nothing: "viewer",
  "the oldest tenth": "trainee",
} as const satisfies Record<string, PersonaName>;

/** Folders `first` to `first + count - 1`, of which the first is below `parent`. */
export function branch(first: number, count: number, parent: number | null, children = 3): Rows {
  const parentId = when(
    "n = 1",
    parent === null ? "NULL" : `'${idAt(parent)}'`,
    idOf(`${first} + (n - 2) / ${children}`),
  );
  return {
    table: "Folder",
    count,
    columns: { ...ROW, id: idOf(`${first - 1} + n`), name: TEXT, ownerId: OWNER, parentId },
  };
}

export function documents(count: number, folder: string, first = 1): Rows {
  const columns = {
    ...ROW,
    id: idOf(`${first - 1} + n`),
    title: TEXT,
    body: TEXT,
    ownerId: OWNER,
    folderId: idOf(folder),
  };
  return { table: "Document", count, columns };
}

export function share(id: number, folder: number, audience: Rows["columns"]): Rows {
  const columns = { id: `'share-${id}'`, orgId: ACME, folderId: `'${idAt(folder)}'`, level: "'editor'", ...audience };
  return { table: "Share", count: 1, columns };
}

export const withPerson = (persona: PersonaName): Rows["columns"] => ({ userId: `'${userId[persona]}'` });

/** The paths of every folder, as the app would have kept them. Run it last. */
export const PATHS = [
  `DELETE FROM "FolderPath"`,
  `INSERT INTO "FolderPath" ("ancestorId", "descendantId", "newestDocumentId")
   WITH RECURSIVE up (ancestor, descendant, newest, parent) AS (
     SELECT id, id, (SELECT max(d.id) FROM "Document" d WHERE d."folderId" = f.id AND d."orgId" = f."orgId"), "parentId"
     FROM "Folder" f
     UNION ALL
     SELECT f.id, descendant, newest, f."parentId" FROM up JOIN "Folder" f ON f.id = up.parent
   ) SELECT ancestor, descendant, newest FROM up`,
];

/**
 * This many documents, fifty to a folder, with neighbours in time in different folders. Half of the 0.1% are in
 * a shared branch, and half are shared one by one. Whoever sees everything has it through a team two levels up.
 */
export function library(count: number): (Rows | string)[] {
  const folders = count / 50;
  const old = { first: 2, size: folders / 10 };
  const narrow = { first: old.first + old.size, size: Math.ceil(folders / 2000) };
  const rest = { first: narrow.first + narrow.size, size: folders - 1 - old.size - narrow.size };
  const within = ({ first, size }: typeof old, n = "n"): string => `${first} + ${n} % ${size}`;
  const folder = when(
    "n % 2000 = 0",
    within(narrow, "(n / 2000)"),
    when(`n <= ${count / 10}`, within(old), within(rest)),
  );
  const direct = { id: ID, orgId: ACME, documentId: idOf("n * 2000 - 1000"), level: "'viewer'" };
  return [
    `DELETE FROM "Share"`,
    branch(1, 1, null),
    ...[old, narrow, rest].map(({ first, size }) => branch(first, size, 1)),
    documents(count, folder),
    share(1, 1, { teamId: `'${teamId.operations}'` }),
    share(2, old.first, withPerson(READERS["the oldest tenth"])),
    share(3, narrow.first, withPerson(READERS["0.1%"])),
    { table: "Share", count: count / 2000, columns: { ...direct, ...withPerson(READERS["0.1%"]) } },
    ...PATHS,
  ];
}
