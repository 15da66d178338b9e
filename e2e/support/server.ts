import { createScratchData } from "@/scripts/scratch/data";
import { postgresServer } from "@/test/postgres";

export { freePort } from "@/scripts/launch/listen";
export { announcement, keyward, startServer } from "@/scripts/scratch/server";

/** An empty place for data, on whichever database the suite runs on. */
export const scratchData = (postgres = postgresServer) => createScratchData(postgres);

const template = process.env.KEYWARD_TEST_TEMPLATE && JSON.parse(process.env.KEYWARD_TEST_TEMPLATE);

/** A copy of the demo's data as this run seeded it. Outside the test commands it is empty, and starting seeds it. */
export const seededData = () => createScratchData(postgresServer, template);
