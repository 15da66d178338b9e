import { assets } from "@/lib/features/settings";
import { settingsPolicy } from "@/lib/features/settings/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { entering, says } from "../sentences";
import { answers, opens } from "../trial";

export const tenantBranding: Pattern = {
  id: "tenant-branding",
  title: "Serve protected files and per-tenant assets",
  problem:
    "Each organization has a stylesheet and a logo, which look like static files. Anything under `public/` is served to everyone, and would reveal who your customers are.",
  keywords: ["private images", "download", "upload", "branding", "theme", "white label", "multi-tenant"],
  rule: [entering(assets.theme), says(settingsPolicy, "update")],
  allowed: opens("viewer", "assets/theme.css", "Victor is a member of Acme, and gets its stylesheet.", "--brand"),
  refused: answers(
    404,
    "globexOwner",
    "assets/theme.css",
    "Greta belongs to Globex, and gets a 404.",
    "There is nothing here",
  ),
  inYourApp: "Keep the file in the database, or in private storage, and serve it from a route handler.",
  steps: [
    step(
      "Give each file an endpoint",
      "They are open to members, and to everyone if the organization's [posts are public](public-by-setting).",
      from("lib/features/settings/index.ts", ["assets"]),
    ),
    step(
      "Serve it from a route handler",
      "A route's folder can be named like a file. With a second argument, `route` lets you build the response yourself.",
      file("app/o/[org]/assets/theme.css/route.ts"),
      file("app/o/[org]/assets/logo/route.ts"),
    ),
    step(
      "Read it through the scoped client",
      "The content is read through the scoped client, so the tenant check applies as it does to any record.",
      from("lib/features/settings/branding.ts", ["themeCss", "logoPng"]),
    ),
    step(
      "Redraw what is uploaded",
      "Only raster images are accepted, and each is stored as a new PNG.",
      from("lib/features/settings/image.ts", ["RASTER", "toLogo"]),
    ),
  ],
  mistake: {
    text: "Relying on a proxy whose matcher skips every path with a file extension. Another is accepting SVG uploads, which can carry scripts.",
    code: `// This also skips /o/acme/assets/theme.css.
export const config = { matcher: "/((?!.*\\\\..*).*)" };`,
  },
  whenNot:
    "For large files, authorize the request and then redirect to a short-lived signed address in an object store.",
  aspNet: "Write an authorized action that returns `File(…)`, and keep the files outside `wwwroot`.",
};
