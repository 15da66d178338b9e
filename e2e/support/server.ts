import { createScratchData } from "@/scripts/scratch/data";
import { postgresServer } from "@/test/postgres";

export { freePort } from "@/scripts/launch/listen";
export { announcement, keyward, startServer } from "@/scripts/scratch/server";

/** An empty place for data, on whichever database the suite runs on. */
export const scratchData = (postgres = postgresServer) => createScratchData(postgres);
