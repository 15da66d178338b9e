import { expect, test } from "vitest";
import { rethrow } from "./errors";

test("the row that Prisma 6's native engine quotes is cut from an error", async () => {
  const start = 'ConnectorError(PostgresError { code: "23514", message: "violates check constraint", severity: "ERROR"';
  const thrown = new Error(`${start}, detail: Some("Failing row contains (1, hash)."), column: None })`);
  const error = await Promise.reject(thrown)
    .catch(rethrow)
    .catch((caught) => caught);
  expect([error.message, error.stack.includes("hash"), error.stack.includes("23514")]).toEqual([start, false, true]);
});
