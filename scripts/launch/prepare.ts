import { existsSync, linkSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { authSecret, secretFile } from "@/lib/authentication/secret";
import { newSecret } from "@/lib/base/secrets";
import { type Settings, SetupError } from "@/lib/base/settings";
import { seedDemo } from "@/lib/demo/seed";
import { completeOwnerRoles } from "@/lib/features/roles/built-in";
import { migrate } from "../database/migrate";
import { whilePreparing } from "../database/postgres";
import { upgradeData } from "../upgrade";
import { reasonOf } from "./reason";

/** Makes the data folder and the secret, migrates, and seeds the demo. Safe to repeat, and to run twice at once. */
export async function prepareData(settings: Settings, say: (line: string) => void = console.log): Promise<void> {
  try {
    mkdirSync(settings.dataDir, { recursive: true, mode: 0o700 });
    if (settings.secret === undefined && !existsSync(secretFile(settings))) {
      say("Making a secret…");
      makeSecret(secretFile(settings));
    }
    authSecret();
  } catch (error) {
    throw new SetupError(`KEYWARD_DATA_DIR (${settings.dataDir}) cannot be used: ${reasonOf(error)}.`);
  }

  say("Migrating the database…");
  const prepare = async (): Promise<void> => {
    await migrate(settings);
    await upgradeData();
    await completeOwnerRoles();
    if (settings.demo && (await seedDemo())) say("Seeded the demo.");
  };
  try {
    await (settings.databaseUrl === undefined ? prepare() : whilePreparing(settings.databaseUrl, prepare));
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(
      `The database in ${settings.databaseUrl ? "DATABASE_URL" : settings.dataDir} cannot be prepared: ${reasonOf(error)}.`,
    );
  }
}

/**
 * The file is hard-linked into place, so another process sees the whole secret or none, and the first one created wins.
 */
function makeSecret(file: string): void {
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, newSecret(), { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    rmSync(draft);
  }
}
