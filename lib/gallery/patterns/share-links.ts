import { DEMO_LINK, documentId } from "@/lib/demo/documents";
import { linkPolicy } from "@/lib/features/links/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const shareLinks: Pattern = {
  id: "share-links",
  title: "Share with anyone who has the link",
  problem:
    "A customer with no account needs to read one document. A secret link lets them, but it mustn't outlast the access of the person who made it.",
  keywords: [
    "public link",
    "secret URL",
    "capability",
    "anonymous",
    "guest",
    "expire",
    "revoke",
    "no account",
    "outsider",
    "unlisted",
  ],
  rule: [
    says(linkPolicy, "create"),
    "A link ends when it expires, when it is revoked, or when its maker stops being a manager of the document.",
  ],
  allowed: opens(
    "nobody",
    `/shared/${DEMO_LINK}`,
    "Anyone with Mei's link can read her price list.",
    "Clubs and schools",
  ),
  refused: answers(
    401,
    "nobody",
    `documents/${documentId.prices}`,
    "The document's own address still needs a sign-in.",
  ),
  inYourApp:
    "Store only the secret's hash. The link's holder is a caller for one query, and the policy decides what they read. Call `makeLink` from a guarded action, with `caller.id`. To revoke a link, delete its row.",
  steps: [
    step(
      "Write the policy",
      "Only a manager of the document makes, sees or revokes its links.",
      from("lib/features/links/policy.ts", ["linkPolicy"], "const manager", '"manager", all('),
    ),
    step(
      "Guard the server actions and the route handler",
      "These are for the manager. The reader uses neither.",
      from("app/o/[org]/documents/sharing/actions.ts", ["createLink", "revokeLink"]),
      file("app/api/orgs/[org]/documents/[id]/links/route.ts"),
    ),
    step(
      "Store only a hash of the secret",
      "The address is shown once. Someone who reads the database can't rebuild it.",
      from("lib/features/links/index.ts", ["links"], "newSecret()", "digest(secret)"),
    ),
    step(
      "Add a public page",
      "Its entry rule lets anyone in, because the secret in the address is the credential.",
      from("lib/features/links/index.ts", ["linkedDocument"]),
      file("app/(site)/shared/[secret]/page.tsx"),
    ),
    step(
      "Read the document as the link's maker",
      "The link has no access of its own, so it stops working when its maker loses theirs. Every failure is the same 404.",
      from("lib/features/links/open.ts", ["openLink"], "await loadCaller(", "dbFor(maker)"),
    ),
  ],
  mistake: {
    text: "Checking the maker's access only when the link is made. Someone who leaves can then go on reading the document, with all later edits.",
    code: `const link = await prisma.shareLink.findUniqueOrThrow({ where: { hash }, include: { document: true } });
return link.document;`,
  },
  whenNot: "If you need to know who read it, [share with an account](sharing). A link can be forwarded.",
  aspNet: "`ITimeLimitedDataProtector` signs a link that expires. To revoke one, you need a table like this.",
};
