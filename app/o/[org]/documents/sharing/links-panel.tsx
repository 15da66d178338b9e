import { Link2 } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Moment } from "@/components/moment";
import { Status } from "@/components/status";
import { isFuture } from "@/lib/base/days";
import { LIMITS } from "@/lib/base/limits";
import { links } from "@/lib/features/links";
import { linkPolicy } from "@/lib/features/links/policy";
import { isPermanentManager } from "@/lib/features/shares/item";
import type { PageContext } from "@/lib/requests/page-context";
import { createLink, revokeLink } from "./actions";
import { expiryFields } from "./forms";

/** The links to the page's document. A 403 unless the caller manages it. */
export async function linksPanel({ caller, id, params, load }: PageContext): Promise<ReactNode> {
  const { items } = await load(links.list, { limit: LIMITS.linksPerDocument });
  const mayMake =
    linkPolicy.for(caller).canSome("create") && (await isPermanentManager(caller, { kind: "document", id }));
  return (
    <section aria-label="Links" className="space-y-1">
      <h3>Links</h3>
      <p className="text-sm text-muted">
        Anyone with a link can read this document without signing in, for as long as its maker is a manager of it.
      </p>
      <ul className="divide-y divide-line">
        {items.map(({ id, name, ending, makerName, createdAt, expiresAt, can }, at) => (
          <li key={id} className="flex items-center gap-3 py-2.5 text-sm">
            <Link2 aria-hidden className="size-4 shrink-0 text-muted" />
            <div className="min-w-0 flex-1">
              <p className="flex flex-wrap items-center gap-x-2 font-medium">
                {name ?? (ending ? "Link" : `Link ${items.length - at}`)}
                {ending && (
                  <span className="font-normal text-muted">
                    ends in <code>{ending}</code>
                  </span>
                )}
                {expiresAt !== null && !isFuture(expiresAt, caller.now) && <Status is="expired" />}
              </p>
              <p className="text-muted">
                Made by {makerName}, <Moment at={createdAt} />
              </p>
              <p className="text-muted">
                {expiresAt === null ? "Does not expire" : isFuture(expiresAt, caller.now) ? "Expires " : "Expired "}
                {expiresAt && <Moment at={expiresAt} />}
              </p>
            </div>
            {can.delete && (
              <ActionButton
                action={revokeLink}
                params={{ ...params, linkId: id }}
                label="Revoke"
                confirm={`Revoke ${name ? `the link “${name}”` : ending ? `the link that ends in ${ending}` : "this link"}? It stops working at once.`}
              />
            )}
          </li>
        ))}
      </ul>
      {items.length === 0 && <p className="py-1.5 text-sm">There are no links.</p>}
      {mayMake && (
        <details className="py-2.5">
          <summary className="text-sm font-medium">New link</summary>
          <div className="mt-3">
            <Form
              action={createLink}
              params={params}
              submit="Make a link"
              fields={[
                {
                  name: "name",
                  label: "What it is for",
                  optional: true,
                  hint: "Optional. Only the document's managers see this.",
                },
                ...expiryFields("Optional. Such as 25 March 2027."),
              ]}
            />
          </div>
        </details>
      )}
    </section>
  );
}
