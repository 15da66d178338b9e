import pg from "pg";
import { schemaOf } from "@/lib/db/postgres-session";
import { tablesIn } from "./postgres";
import { modelNames } from "./schema";

const FIRST_MIGRATION = "20261221060602_init";
/** Releases without this migration ignored `?schema=`. */
const FIRST_TO_USE_SCHEMA = "20261225015111_email_and_identities";

/**
 * An earlier release put its tables in `public`, whatever schema its URL named. They are moved to that schema,
 * or the upgrade would start on an empty one. Tables that a later release made in `public` were meant to be there.
 */
export async function moveOutOfPublic(client: pg.Client, url: string): Promise<void> {
  const schema = schemaOf(url);
  if (!(await isStillInPublic(client, schema))) return;
  const inPublic = await tablesIn(client, "public");

  console.log(`Moving Keyward's tables from the schema public to ${schema}…`);
  const target = pg.escapeIdentifier(schema);
  for (const table of [...modelNames(), "_prisma_migrations"].filter((name) => inPublic.includes(name))) {
    await client.query(`ALTER TABLE public.${pg.escapeIdentifier(table)} SET SCHEMA ${target}`);
  }
  await client.query(`ALTER FUNCTION public.refuse_audit_change() SET SCHEMA ${target}`);
}

export async function isStillInPublic(client: pg.Client, schema: string): Promise<boolean> {
  if ((await tablesIn(client, schema)).includes("_prisma_migrations")) return false;
  const inPublic = await tablesIn(client, "public");
  // Another app's migrations table may be there, and unreadable by this role.
  if (!inPublic.includes("_prisma_migrations") || !inPublic.includes("MappedRole")) return false;
  const readable = await client.query("SELECT WHERE has_table_privilege('public._prisma_migrations', 'SELECT')");
  if (readable.rowCount === 0) return false;
  const { rows } = await client.query<{ name: string }>("SELECT migration_name AS name FROM public._prisma_migrations");
  const names = rows.map(({ name }) => name);
  return names.includes(FIRST_MIGRATION) && !names.includes(FIRST_TO_USE_SCHEMA);
}
