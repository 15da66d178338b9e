import { type Subject, all, inBrowser, not } from "@/lib/access";
import { fact } from "@/lib/authz";
import { settings } from "@/lib/base/settings";
import type { Feature } from "@/lib/endpoints/endpoint";
import { gate, isPublic, members, requires, signedIn } from "@/lib/endpoints/gate";

export const inDemo = fact<Subject>("this is the demo", () => settings().demo, "this isn't the demo");

/** These change who the browser is rather than any data, so a read-only view does not stop them. */
const HARMLESS = { writes: false };

const demoOnly = requires("public: in the demo", inDemo);
const hasDirectory = fact<Subject>(
  "a company directory is set up",
  () => settings().oidc !== undefined,
  "no company directory is set up",
);

export const site = {
  home: gate("GET /", isPublic("it is the front page")),
  health: gate("GET /api/health", isPublic("load balancers ask it")),
  signInPage: gate("GET /sign-in", isPublic("one signs in here")),
  patterns: gate("GET /patterns", isPublic("it shows source code, and no data")),
  pattern: gate("GET /patterns/[id]", isPublic("it shows source code, and no data")),
  readAuth: gate("GET /api/auth/[...nextauth]", isPublic("next-auth checks its own requests")),
  postAuth: gate("POST /api/auth/[...nextauth]", isPublic("next-auth checks its own requests"), HARMLESS),
  directory: gate("POST /session/directory", requires("public: one signs in here", hasDirectory), HARMLESS),
  link: gate("POST /session/link", requires("a real account", all(inBrowser, hasDirectory, not(inDemo)))),
  signOut: gate("POST /session/sign-out", isPublic("it ends only the caller's own session"), HARMLESS),
  stopViewing: gate("POST /session/stop-viewing", signedIn, HARMLESS),
  persona: gate("POST /session/persona", demoOnly, HARMLESS),
  xray: gate("POST /session/x-ray", demoOnly, HARMLESS),
  /** Where the proxy sends a page that it has refused. */
  refused: gate("GET refused", members),
  /** An address that nothing serves. Within an organization it is refused as one that exists would be. */
  unknown: gate("GET /[...unknown]", isPublic("there is nothing to protect")),
  unknownInOrganization: gate("GET [...unknown]", members),
};

export const siteFeature: Feature = {
  handlers: [
    site.health,
    site.readAuth,
    site.postAuth,
    site.directory,
    site.link,
    site.signOut,
    site.stopViewing,
    site.persona,
    site.xray,
  ],
  pages: {
    "/": site.home,
    "/sign-in": site.signInPage,
    "/patterns": site.patterns,
    "/patterns/[id]": site.pattern,
    refused: site.refused,
  },
};
