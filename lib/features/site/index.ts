import { type Caller, all, inBrowser, not } from "@/lib/access";
import { fact } from "@/lib/authz";
import { settings } from "@/lib/base/settings";
import { type Feature, endpoint, isPublic, members, requires, signedIn } from "@/lib/resources";

export const inDemo = fact<Caller>("this is the demo", () => settings().demo, "this isn't the demo");

const demoOnly = requires("public: in the demo", inDemo);
const hasDirectory = fact<Caller>(
  "a company directory is set up",
  () => settings().oidc !== undefined,
  "no company directory is set up",
);

// A POST with `writes: false` changes who the browser is rather than any data, so a read-only view does not stop it.
export const site = {
  home: endpoint("GET /", { entry: isPublic("it is the front page") }),
  health: endpoint("GET /api/health", { entry: isPublic("load balancers ask it") }),
  signInPage: endpoint("GET /sign-in", { entry: isPublic("one signs in here") }),
  patterns: endpoint("GET /patterns", { entry: isPublic("it shows source code, and no data") }),
  pattern: endpoint("GET /patterns/[id]", { entry: isPublic("it shows source code, and no data") }),
  playground: endpoint("GET /playground", { entry: isPublic("its code runs in the browser, on made-up data") }),
  readAuth: endpoint("GET /api/auth/[...nextauth]", { entry: isPublic("next-auth checks its own requests") }),
  postAuth: endpoint("POST /api/auth/[...nextauth]", {
    entry: isPublic("next-auth checks its own requests"),
    writes: false,
  }),
  directory: endpoint("POST /session/directory", {
    entry: requires("public: one signs in here", hasDirectory),
    writes: false,
  }),
  link: endpoint("POST /session/link", {
    entry: requires("a real account", all(inBrowser, hasDirectory, not(inDemo))),
  }),
  signOut: endpoint("POST /session/sign-out", {
    entry: isPublic("it ends only the caller's own session"),
    writes: false,
  }),
  stopViewing: endpoint("POST /session/stop-viewing", { entry: signedIn, writes: false }),
  persona: endpoint("POST /session/persona", { entry: demoOnly, writes: false }),
  xray: endpoint("POST /session/x-ray", { entry: demoOnly, writes: false }),
  resetDemo: endpoint("POST /api/demo/reset", {
    entry: isPublic("anyone can become the demo's superuser anyway"),
    onlyInDemo: true,
    // A read-only view doesn't stop it, as it ends every session.
    writes: false,
  }),
  /** Where the proxy sends a page that it has refused. */
  refused: endpoint("GET refused", { entry: members }),
  /** An address that nothing serves. Within an organization it is refused as one that exists would be. */
  unknown: endpoint("GET /[...unknown]", { entry: isPublic("there is nothing to protect") }),
  unknownInOrganization: endpoint("GET [...unknown]", { entry: members }),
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
    site.resetDemo,
  ],
  pages: {
    "/": site.home,
    "/sign-in": site.signInPage,
    "/patterns": site.patterns,
    "/patterns/[id]": site.pattern,
    "/playground": site.playground,
    refused: site.refused,
  },
};
