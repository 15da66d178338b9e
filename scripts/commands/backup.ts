import { existsSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { SetupError, settings } from "@/lib/base/settings";
import { prisma } from "@/lib/db/prisma";
import { dump } from "../database/dump";
import { openExisting } from "../database/open-existing";
import { inUserFolder } from "../paths";

/** Takes a consistent copy while the app runs. The file gets its final name only once it is complete. */
export async function backup(name: string): Promise<void> {
  const file = inUserFolder(name);
  if (existsSync(file)) throw new SetupError(`${file} already exists, and a backup never overwrites.`);
  if (!existsSync(path.dirname(file))) throw new SetupError(`The folder ${path.dirname(file)} does not exist.`);
  const { databaseUrl } = settings();
  if (databaseUrl === undefined) await openExisting();

  const draft = `${file}.${process.pid}.partial`;
  process.umask(0o077);
  try {
    if (databaseUrl === undefined) await prisma().$executeRaw`VACUUM INTO ${draft}`;
    else await dump(databaseUrl, draft);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
  console.log(`Wrote ${file}`);
}
