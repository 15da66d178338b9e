import assert from "node:assert/strict";
import { test } from "node:test";
import { NextRequest } from "next/server";
import { handlers } from "@/lib/auth";
import { prisma } from "@/lib/prisma";

async function signsIn(id: string, mode: string): Promise<boolean> {
  const usual = process.env.NODE_ENV;
  Object.assign(process.env, { NODE_ENV: mode });
  try {
    const csrf = await handlers.GET(new NextRequest("http://localhost:3000/api/auth/csrf"));
    const { csrfToken } = (await csrf.json()) as { csrfToken: string };
    const reply = await handlers.POST(
      new NextRequest("http://localhost:3000/api/auth/callback/persona", {
        method: "POST",
        headers: {
          cookie: csrf.headers
            .getSetCookie()
            .map((line) => line.split(";")[0])
            .join("; "),
        },
        body: new URLSearchParams({ id, csrfToken }),
      }),
    );
    return reply.headers.getSetCookie().some((line) => line.startsWith("authjs.session-token="));
  } finally {
    Object.assign(process.env, { NODE_ENV: usual });
  }
}

test("only a test user signs in without a password, and only in development", async () => {
  await prisma.user.createMany({ data: [{ id: "tester", isPersona: true }, { id: "customer" }] });

  assert.equal(await signsIn("tester", "development"), true);
  assert.equal(await signsIn("customer", "development"), false);
  assert.equal(await signsIn("tester", "production"), false);
});
