import { run } from "../launch/run";
import { inRoot } from "../paths";
import { createScratchData } from "./data";
import { type Environment, forgetSettings } from "./environment";

/**
 * Seeds the demo once, and gives `work` the settings of that data, for tests to copy. It isn't kept for a later run,
 * because the seed's dates count from the present.
 */
export async function withTemplate(
  postgres: string | undefined,
  work: (template: Environment) => Promise<void>,
): Promise<void> {
  const template = await createScratchData(postgres);
  try {
    const env = { ...forgetSettings({ ...process.env }), ...template.env, KEYWARD_DEMO: "1" };
    await run("The seed", process.execPath, ["--import", "tsx", inRoot("scripts/scratch/seed.ts")], {
      env,
      quiet: true,
    });
    await work(template.env);
  } finally {
    await template.remove();
  }
}
