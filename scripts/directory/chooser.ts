import type { IncomingMessage, ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import type Provider from "oidc-provider";
import { newSecret } from "@/lib/base/secrets";
import { CLIENT_ID, type DirectoryOptions } from "./options";

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; background: light-dark(#eef4f3, #0e1716) }
  main { max-width: 30rem; margin: 3rem auto; padding: 0 1rem }
  h1 { font-size: 1.5rem; margin: 0 }
  p, small { color: light-dark(#465553, #a5b8b5) }
  button { display: grid; width: 100%; margin: 0.5rem 0; padding: 0.75rem 1rem; font: inherit; text-align: left;
    cursor: pointer; border: 1px solid light-dark(#c9d8d5, #2c3d3a); border-radius: 0.75rem;
    background: light-dark(#fff, #162220) }
  button:hover { border-color: light-dark(#0f766e, #5eead4) }`;

/** The directory's sign-in page. Like the persona switcher, it asks for no password. */
export async function choosePerson(
  provider: Provider,
  people: DirectoryOptions["people"],
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { params } = await provider.interactionDetails(request, response);
  const accountId = request.method === "POST" ? new URLSearchParams(await text(request)).get("subject") : null;
  if (accountId === null || !Object.hasOwn(people, accountId)) return showPeople(people, response);

  const grant = new provider.Grant({ accountId, clientId: CLIENT_ID });
  grant.addOIDCScope(String(params.scope));
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  await provider.interactionFinished(request, response, result);
}

function showPeople(people: DirectoryOptions["people"], response: ServerResponse): void {
  const nonce = newSecret();
  const buttons = Object.entries(people).map(
    ([subject, { name, shows }]) =>
      `<button name="subject" value="${escaped(subject)}"><b>${escaped(name)}</b> <small>${escaped(shows)}</small></button>`,
  );
  response.writeHead(200, {
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-store",
    "content-security-policy": `default-src 'none'; img-src data:; style-src 'nonce-${nonce}'; frame-ancestors 'none'`,
  });
  response.end(`<!doctype html>
    <html lang="en">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Company directory</title>
    <link rel="icon" href="data:,">
    <style nonce="${nonce}">${STYLE}</style>
    <main>
      <h1>Company directory</h1>
      <p>This OpenID Connect provider runs only in the demo. Choose who signs in to Keyward.</p>
      <form method="post">${buttons.join("")}</form>
    </main>`);
}

function escaped(words: string): string {
  return words.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
