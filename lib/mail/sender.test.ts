import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished, test, vi } from "vitest";
import { prisma } from "@/lib/db/prisma";
import { api, withDemo } from "@/test/calls";
import { deliver } from "./sender";
import { openTransport } from "./transport";

withDemo();

const reply = (line) => line && Object.assign(new Error(line.slice(4)), { responseCode: Number(line.slice(0, 3)) });

/** A real server that offers STARTTLS with a certificate that nobody trusts. `replies` are its refusals, by command. */
async function serve(replies, query = "") {
  const received = [];
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    logger: false,
    onMailFrom: (_address, _session, done) => done(reply(replies.from)),
    onRcptTo: (_address, _session, done) => done(reply(replies.to)),
    async onData(stream, { envelope }, done) {
      received.push({ from: envelope.mailFrom.address, source: await text(stream) });
      await replies.slowly?.();
      done(reply(replies.data));
    },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise((done) => server.close(done)));
  return { received, transport: openTransport(`smtp://127.0.0.1:${server.server.address().port}?${query}`) };
}

/** An invitation whose email waits in the outbox, as it would outside the demo. */
async function invite() {
  const { id } = await api("admin", "POST invitations", {}, { email: "ann@example.test", roles: [] });
  await prisma().mail.update({ where: { id }, data: { demo: false, dueAt: new Date() } });
  const stored = () => prisma().mail.findUnique({ where: { id } });
  return {
    status: async () => (await api("admin", "GET invitations/[id]", id)).emailStatus,
    dueAt: async () => (await stored()).dueAt,
    isKept: async () => (await stored()).content !== null,
    tryOn: async ({ transport }) => deliver(transport, await stored()),
  };
}

test.each([
  [{}, "sent"],
  [{ to: "550 5.1.1 No such user" }, "refused"],
  [{ to: "550 Mailbox unavailable" }, "refused"],
  [{ to: "552 5.2.2 Mailbox full" }, "refused"],
  [{ data: "554 5.7.1 Message refused" }, "refused"],
  [{ data: "552 Too large" }, "refused"],
  [{ to: "554 5.7.1 Relay access denied" }, "waiting"],
  [{ to: "530 5.7.0 Authentication required" }, "waiting"],
  [{ to: "550 5.7.1 Unable to relay" }, "waiting"],
  [{ to: "550 relay not permitted" }, "waiting"],
  [{ to: "553 5.1.8 Domain of sender address does not exist" }, "waiting"],
  [{ to: "552 Too many recipients" }, "waiting"],
  [{ to: "450 4.2.0 Greylisted" }, "waiting"],
  [{ from: "550 5.7.1 Sender not allowed" }, "waiting"],
  [{ data: "451 4.3.0 Try later" }, "waiting"],
])("after %j an invitation's email is %s", async (replies, status) => {
  const invitation = await invite();
  expect(await invitation.status()).toBe("waiting");
  await invitation.tryOn(await serve(replies));
  expect([await invitation.status(), await invitation.isKept()]).toEqual([status, status === "waiting"]);
});

test("while a slow server has the message, its claim is renewed, so that no other instance sends it too", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const invitation = await invite();
  let dueAt;
  const slowly = async () => {
    vi.advanceTimersByTime(30_000);
    await setTimeout(200);
    dueAt = await invitation.dueAt();
  };
  await invitation.tryOn(await serve({ slowly }));
  expect([dueAt - Date.now() > 60_000, await invitation.status()]).toEqual([true, "sent"]);
});

test("a message that was put off goes once the server is fixed, with the same Message-ID", async () => {
  const [invitation, replies] = [await invite(), { data: "451 Try later" }];
  const server = await serve(replies);
  await invitation.tryOn(server);
  replies.data = undefined;
  await invitation.tryOn(server);
  const [first, second] = server.received.map(({ source }) => /^Message-ID: (.+)$/im.exec(source)[1]);
  expect([second, await invitation.status()]).toEqual([first, "sent"]);
});

test.each([
  ["from=office+bot@example.test", "office+bot@example.test"],
  ["from=office%2Bbot@example.test", "office+bot@example.test"],
  ["from=Acme+Office+<office+bot@example.test>", "Acme Office <office+bot@example.test>"],
])("with requireTLS=false and %s, it is sent unencrypted as %s", async (query, header) => {
  const server = await serve({}, `requireTLS=false&${query}`);
  await (await invite()).tryOn(server);
  expect(server.received).toEqual([
    { from: "office+bot@example.test", source: expect.stringContaining(`From: ${header}\r\n`) },
  ]);
});
