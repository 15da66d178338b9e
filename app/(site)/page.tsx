import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { Card } from "@/components/screen";
import { orgPath } from "@/lib/base/paths";
import { settings } from "@/lib/base/settings";
import { ownAccount } from "@/lib/features/own-account";
import { organizationsOf } from "@/lib/features/own-account/organizations";
import { site } from "@/lib/features/site";
import { page } from "@/lib/guards";
import { Tour } from "./tour";

export default page(site.home, async ({ caller, query, may }) => {
  const organizations = await organizationsOf(caller);
  const { demo } = settings();
  return (
    <div className="space-y-10">
      <title>Keyward</title>
      {demo && query.reset && (
        <p role="status" className="notice notice-good">
          The demo is as it began.
        </p>
      )}
      <div className="max-w-3xl space-y-4 pt-6">
        <h1 className="text-4xl text-balance sm:text-5xl">See why you were let in, or kept out.</h1>
        <p className="text-lg text-muted">
          Keyward is a working back office that shows how authorization is done in Next.js. Each rule is written once,
          and the check, the list filter, the form and the explanation all come from it.
        </p>
        <div className="flex flex-wrap gap-2">
          {caller.account === null && !demo && (
            <a href="/sign-up" className="button button-primary">
              Create an account
            </a>
          )}
          <Link href="/patterns" className="button">
            Browse the patterns
          </Link>
          <Link href="/playground" className="button">
            Try a rule in the playground
          </Link>
          <Link href="/api-reference" className="button">
            Read the API reference
          </Link>
        </div>
      </div>
      {caller.account && <Organizations organizations={organizations} mayCreate={may(ownAccount.createOrganization)} />}
      {demo && <Tour />}
    </div>
  );
});

function Organizations({
  organizations,
  mayCreate,
}: {
  organizations: { slug: string; name: string }[];
  mayCreate: boolean;
}): ReactNode {
  return (
    <Card title="Your organizations" lead={organizations.length === 0 && "You are not an active member of any."}>
      <div className="flex flex-wrap gap-2">
        {organizations.map(({ slug, name }) => (
          <a key={slug} href={orgPath(slug, "")} className="button button-primary">
            {organizations.some((other) => other.name === name && other.slug !== slug) ? `${name} (${slug})` : name}
          </a>
        ))}
        {mayCreate && (
          <Link href="/organizations/new" className="button">
            Create an organization
          </Link>
        )}
      </div>
    </Card>
  );
}
