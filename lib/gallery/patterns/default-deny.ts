import { me } from "@/lib/features/me";
import { site } from "@/lib/features/site";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { entering } from "../sentences";
import { answers, opens } from "../trial";

export const defaultDeny: Pattern = {
  id: "default-deny",
  title: "Deny by default: require sign-in everywhere",
  problem:
    "In Next.js, every page and route handler is public from the moment you save it. If you forget one check, no test notices the leak, because the page works.",
  keywords: [
    "protected routes",
    "require login",
    "authentication",
    "middleware",
    "proxy",
    "public page",
    "fail closed",
    "secure by default",
  ],
  rule: [entering(site.signInPage), entering(me.read), "An address with no rule is closed to everyone."],
  allowed: opens("member", "products", "Mei is a member, so she sees the catalogue.", "Pocket stove"),
  refused: answers(401, "nobody", "products", "A signed-out visitor is sent to the sign-in page."),
  inYourApp:
    "A page says who may open it, a query gets only what a rule allows, and the build fails on anything that has no guard.",
  steps: [
    step(
      "Give every address an entry rule",
      "An endpoint pairs an address with the rule for getting in. Being public is a rule too, and it has to give its reason. `writes: false` marks a POST that changes no data.",
      from("lib/resources/entry-rules.ts", ["isPublic", "members"]),
      from("lib/features/site/index.ts", ["site"], "isPublic("),
    ),
    step(
      "Refuse early in the proxy",
      "The proxy looks up the endpoint for the address, and answers 404 if there is none. The app is just as safe without it, because each guard checks again, and the build refuses a file that has no endpoint.",
      from("proxy.ts", ["checkEarly"], "await precheck(", "if (registered === undefined)"),
    ),
    step(
      "Guard the page",
      "`page` checks the endpoint's entry rule before it calls your function, so nothing is read for someone who is refused.",
      file("app/o/[org]/feedback/new/page.tsx", "page(feedback.create"),
    ),
    step(
      "Guard the server action",
      "Anyone can post to a server action without opening its page, so it needs a guard of its own.",
      file("app/o/[org]/feedback/actions.ts"),
    ),
    step(
      "Guard the route handler",
      "Each exported method names its endpoint. [The build fails](guard-coverage) if a page, an action or a method has no guard.",
      file("app/api/orgs/[org]/feedback/route.ts"),
    ),
    step(
      "Ask the same question everywhere",
      "The proxy's `precheck` and every guard come from one call to the kit's `createGuards`. Each loads the caller, checks the entry rule and then calls `checkRequest`, which applies [route rules](route-rules) and [token scopes](api-tokens).",
      from("lib/guards.ts", ["guards", "precheck"], "createGuards({", "{ precheck }"),
    ),
  ],
  inBlog: {
    intro: "The example blog, in `examples/blog`, already denies by default. These are its own files.",
    checks: [
      "Signed out, open `/posts/new`. You are sent to sign in, and `/` still works because it says `anyone`.",
      "Add a page with no guard and run the command again. The build fails and names the file.",
    ],
    steps: [
      step(
        "Write the policies",
        "An action is refused unless a rule allows it. A query on a model that has no policy throws.",
        file("examples/blog/lib/policies.ts"),
      ),
      step(
        "Create the guards",
        "`getCaller` is the only part that knows your sign-in library. It returns null for a signed-out visitor.",
        file("examples/blog/lib/guards.ts"),
      ),
      step(
        "Guard each page",
        "The first argument says who may come in. A public page has to say `anyone`.",
        file("examples/blog/app/posts/new/page.tsx", "page(signedIn"),
        file("examples/blog/app/page.tsx", "page(anyone"),
      ),
      step(
        "Guard each server action",
        "The guard checks the caller, validates the input and gives you `db`, a Prisma client that applies the policies.",
        from("examples/blog/app/posts/actions.ts", ["id", "text", "postFields", "createPost"], "action(signedIn"),
      ),
      step(
        "Guard each route handler",
        "This one is public, but `db` still returns only the posts that the caller may view.",
        file("examples/blog/app/api/posts/route.ts"),
      ),
      step(
        "Make the build check it",
        "`withGuardCheck` fails `next build` on a page, action or route method that has no guard. Its first argument is your own Next.js configuration, and `agentRules` has nothing to do with the kit.",
        file("examples/blog/next.config.ts"),
      ),
    ],
    afterwards:
      "List the files that you haven't guarded yet under `unguarded`, and shorten the list as you go. Always query through `db`: a guard can't stop you from importing the plain Prisma client, which checks nothing.",
  },
  mistake: {
    text: "Listing the protected paths in the proxy's matcher. Every route that you add later starts out open, and a request that gets past the proxy meets no other check.",
    code: `// proxy.ts: /api/export was added later, and is public.
export const config = { matcher: ["/dashboard/:path*", "/admin/:path*"] };`,
  },
  whenNot: "A site that is nearly all public content can guard its one private area and leave the rest static.",
  aspNet: "Set a `FallbackPolicy` that requires a signed-in user, and put `[AllowAnonymous]` on the exceptions.",
};
