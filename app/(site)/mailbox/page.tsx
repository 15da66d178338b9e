import type { ReactNode } from "react";
import { Moment } from "@/components/moment";
import { Card, Screen } from "@/components/screen";
import { PersonaForm } from "@/components/shell/persona-buttons";
import { trustedUrl } from "@/lib/base/origin";
import { PERSONAS } from "@/lib/demo/personas";
import { ownAccount } from "@/lib/features/own-account";
import { page } from "@/lib/guards";

export default page(ownAccount.mailbox, async ({ load }) => {
  const messages = await load(ownAccount.mailbox);
  return (
    <Screen
      narrow
      title="Mailbox"
      lead="The demo sends no email. The newest messages that it would have sent are here."
    >
      {messages.length === 0 && (
        <Card>
          <p className="text-muted">Nothing yet. Invite someone, ask for a role, or use “Forgot password”.</p>
        </Card>
      )}
      {messages.map(({ id, to, subject, text, createdAt }) => (
        <article key={id} aria-label={subject} className="card space-y-4">
          <h2>{subject}</h2>
          <p className="text-sm text-muted">
            To {to}, <Moment at={createdAt} />
          </p>
          <p className="whitespace-pre-line wrap-anywhere">{text}</p>
          <OpenLink to={to} text={text} />
        </article>
      ))}
    </Screen>
  );
});

/** A message's link is for its recipient, so this opens it as them, or signed out if they aren't a demo account. */
function OpenLink({ to, text }: { to: string; text: string }): ReactNode {
  const origin = trustedUrl("");
  // A name can begin a line, but never fills one.
  const link = text.split("\n").find((line) => line.startsWith(`${origin}/`) && !line.includes(" "));
  const next = link?.slice(origin.length) ?? "/";
  const persona = Object.values(PERSONAS).find(({ email }) => email === to);
  return persona ? (
    <PersonaForm next={next}>
      <button name="email" value={persona.email} className="button">
        Open the link as {persona.name}
      </button>
    </PersonaForm>
  ) : (
    <form method="post" action="/session/sign-out">
      <input type="hidden" name="next" value={next} />
      <button className="button">Sign out and open the link</button>
    </form>
  );
}
