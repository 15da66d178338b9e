import { settings } from "@/lib/base/settings";
import { assertOnlyDemoData } from "@/lib/demo/seed";
import { dropEverything } from "../database/drop";
import { openExisting } from "../database/open-existing";
import { prepareData } from "../launch/prepare";

export async function resetDemo(): Promise<void> {
  process.env.KEYWARD_DEMO = "1";
  await openExisting();
  await assertOnlyDemoData();
  await dropEverything();
  await prepareData(settings());
}
