import { pino } from "pino";

/** One JSON object a line on standard output. Never give it a password, token, cookie or request body. */
export const log = pino({ base: null, timestamp: pino.stdTimeFunctions.isoTime });
