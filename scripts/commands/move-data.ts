import { existsSync } from "node:fs";
import { SetupError, postgresUrl, settings } from "@/lib/base/settings";
import { sqliteFile } from "@/lib/db/connect";
import { reasonOf } from "../launch/reason";
import { moveData } from "../move-data";

/** The source is the SQLite file in KEYWARD_DATA_DIR, even if DATABASE_URL is already set. */
export async function moveDataCommand(target: string): Promise<void> {
  const { data: url, error } = postgresUrl("must be a postgresql:// URL").safeParse(target);
  if (url === undefined) throw new SetupError(`The target ${error.issues[0]?.message}.`);
  const { dataDir, secret } = settings();
  const file = sqliteFile({ dataDir });
  if (!existsSync(file))
    throw new SetupError(`There is no database in ${dataDir}; set KEYWARD_DATA_DIR as for the server.`);

  const rows = await moveData(file, url, console.log).catch((failure: unknown) => {
    throw new SetupError(`${reasonOf(failure)}. Nothing was moved, and neither database has changed.`);
  });
  console.log(`Copied ${rows.toLocaleString("en")} rows, and found them the same in both databases.`);
  const kept = secret === undefined ? `the file "secret" in ${dataDir}` : "AUTH_SECRET";
  console.log(`Now set DATABASE_URL to that URL and start Keyward. Keep ${kept}, and everyone stays signed in.`);
}
