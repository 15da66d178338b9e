import { SetupError } from "@/lib/base/settings";
import { ROOT } from "./paths";
import { createProgram } from "./program";

/** Runs one command and exits with its status. `home` is the folder that holds the operator's `.env` files. */
export async function main(args: readonly string[], home = ROOT): Promise<void> {
  try {
    await createProgram(home).parseAsync(args.length > 0 ? args : ["start"], { from: "user" });
    process.exit(0);
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error);
    process.exit(1);
  }
}
