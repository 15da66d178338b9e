// Run as a program of its own by template.ts, since a process can only ever open one of the app's databases.
import { settings } from "@/lib/base/settings";
import { disconnect } from "@/lib/db/prisma";
import { prepareData } from "../launch/prepare";

await prepareData(settings());
await disconnect();
