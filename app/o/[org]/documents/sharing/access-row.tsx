import { Globe, type LucideIcon, User, Workflow } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Moment } from "@/components/moment";
import { Badge } from "@/components/screen";
import { Status } from "@/components/status";
import { LEVELS, rankOf } from "@/lib/access/levels";
import { shares } from "@/lib/features/shares";
import type { ItemKind } from "@/lib/features/shares/item";
import type { AccessList } from "@/lib/features/shares/schema";
import type { PageContext } from "@/lib/requests/page-context";
import { type Below, KeptBelow } from "./access-below";
import { ACTIONS, expiryFields } from "./forms";

interface Props {
  readonly kind: ItemKind;
  readonly entry: AccessList["items"][number];
  readonly context: PageContext;
  /** False for someone who manages the item only through a temporary role. */
  readonly mayGrant: boolean;
  readonly below: Below;
}

/** One owner or share, and the controls that change it. */
export function AccessRow({ kind, entry, context, mayGrant, below }: Props): ReactNode {
  const { caller, may, linkTo } = context;
  const { name, level, expiresAt, userId, teamId, shareId, version, inherited, folder } = entry;
  const Icon: LucideIcon = userId ? User : teamId ? Workflow : Globe;
  const place = folder ? (
    <Link className="link" href={linkTo(`folders/${folder.id}`)}>
      {folder.name}
    </Link>
  ) : inherited ? (
    "a folder above"
  ) : (
    `this ${kind}`
  );
  const params = { ...context.params, shareId: shareId ?? "" };
  // One's own share can only be lowered, and a manager's can't expire.
  const isOwn = userId === caller.id;
  const otherLevels = LEVELS.filter((other) => (isOwn ? rankOf(other) < rankOf(level) : other !== level)).filter(
    (other) => other !== "manager" || expiresAt === null,
  );
  const [mayChange, mayRevoke] = [mayGrant && may(shares[kind].update), may(shares[kind].delete)];

  return (
    <li className="flex items-start gap-3 py-2.5 text-sm">
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />
      <div className="min-w-0 flex-1">
        <p className="font-medium">
          {name}
          {isOwn && " (you)"} {entry.suspended && <Status is="suspended" />}
        </p>
        <p className="text-muted">
          {shareId === null ? "Owns" : inherited ? "Inherited from" : "Shared on"} {place}
          {expiresAt && (
            <>
              , until <Moment at={expiresAt} />
            </>
          )}
        </p>
        {shareId !== null && !inherited && (mayChange || mayRevoke) && (
          <details className="mt-1">
            <summary className="text-accent">Change</summary>
            <div className="mt-2 flex flex-wrap gap-2">
              {(mayChange ? otherLevels : []).map((other) => (
                <ActionButton
                  key={other}
                  action={ACTIONS[kind].update}
                  params={params}
                  version={version}
                  sets={{ level: other }}
                  label={`Make ${other}`}
                />
              ))}
              {mayChange && !isOwn && expiresAt && (
                <ActionButton
                  action={ACTIONS[kind].update}
                  params={params}
                  version={version}
                  sets={{ expiresAt: null }}
                  label="Remove last day"
                />
              )}
              {mayRevoke && (
                <ActionButton
                  action={ACTIONS[kind].delete}
                  params={params}
                  version={version}
                  label="Revoke"
                  confirm={`Stop sharing this ${kind} with ${name}? If this share is what gives you access, you lose it too.`}
                >
                  <KeptBelow below={below} userId={userId} />
                </ActionButton>
              )}
            </div>
            {mayChange && !isOwn && level !== "manager" && (
              <div className="mt-3">
                <Form
                  action={ACTIONS[kind].update}
                  params={params}
                  version={version}
                  submit="Set last day"
                  fields={expiryFields("Such as 25 March 2027.", false)}
                />
              </div>
            )}
          </details>
        )}
      </div>
      <Badge>{level}</Badge>
    </li>
  );
}
