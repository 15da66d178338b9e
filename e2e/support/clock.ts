import { renameSync, writeFileSync } from "node:fs";
import path from "node:path";

/** A clock for servers that are started with its `env`. It is kept in their data folder. */
export function testClock({ KEYWARD_DATA_DIR }) {
  const file = path.join(KEYWARD_DATA_DIR, "test-clock");
  const write = (text) => {
    writeFileSync(`${file}.next`, text);
    renameSync(`${file}.next`, file);
  };
  write("");
  return {
    env: {
      NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} --import ${new URL("clock-preload.js", import.meta.url).href}`,
      KEYWARD_TEST_CLOCK_FILE: file,
    },
    /** Stops it at a moment, or that many milliseconds after. */
    set: (moment, after = 0) => write(new Date(new Date(moment).getTime() + after).toISOString()),
    reset: () => write(""),
  };
}
