import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";
import { forgetSettings } from "@/scripts/scratch/environment";

// Every test file gets a data folder of its own and none of the user's settings.
forgetSettings(process.env);
const dataDir = mkdtempSync(path.join(os.tmpdir(), "keyward-unit-"));
Object.assign(process.env, { KEYWARD_DATA_DIR: dataDir, KEYWARD_DEMO: "1" });
afterAll(() => rmSync(dataDir, { recursive: true, force: true }));
