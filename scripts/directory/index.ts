import type { IncomingMessage, ServerResponse } from "node:http";
import type Provider from "oidc-provider";
import { choosePerson } from "./chooser";
import type { DirectoryOptions } from "./options";
import { createProvider } from "./provider";

export type Listener = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

const GROUPS_PER_PAGE = 100;

/** A company directory for the demo and the tests: a real OpenID Connect provider, and a list of groups in pages. */
export function createDirectory(options: DirectoryOptions): Listener {
  const provider = createProvider(options);
  const serveOidc = provider.callback();
  const base = new URL(options.issuer).pathname.replace(/\/$/, "");

  return async (request, response) => {
    // The provider learns where it is mounted from the difference between these two.
    const url = request.url?.slice(base.length) ?? "/";
    Object.assign(request, { originalUrl: request.url, url });
    try {
      if (url.startsWith("/choose/")) await choosePerson(provider, options.people, request, response);
      else if (/^\/groups(\?|$)/.test(url)) await listGroups(provider, options, request, response);
      else await serveOidc(request, response);
    } catch {
      if (!response.headersSent) response.writeHead(400, { "content-type": "text/plain" });
      response.end("This sign-in has expired. Go back to Keyward and start again.");
    }
  };
}

/** The groups of an access token's holder, in the shape that Microsoft Graph gives them. */
async function listGroups(
  provider: Provider,
  { issuer, people }: DirectoryOptions,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const token = await provider.AccessToken.find(request.headers.authorization?.replace(/^Bearer /, "") ?? "");
  const groups = token && people[token.accountId]?.groups;
  if (groups === undefined) return void response.writeHead(401).end();

  const start = Number(new URL(request.url ?? "", issuer).searchParams.get("$skiptoken"));
  const end = start + GROUPS_PER_PAGE;
  const page = {
    value: groups.slice(start, end).map((id) => ({ id })),
    "@odata.nextLink": end < groups.length ? `${issuer}/groups?$skiptoken=${end}` : undefined,
  };
  response
    .writeHead(200, { "content-type": "application/json", "cache-control": "no-store" })
    .end(JSON.stringify(page));
}
