import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { Link } from "@/components/link";
import { shares } from "@/lib/features/shares";
import type { AccessList } from "@/lib/features/shares/schema";
import type { PageContext } from "@/lib/requests/page-context";
import { updateFolder } from "../../folders/actions";
import { updateDocument } from "../actions";
import { ACTIONS } from "./forms";

type Entry = NonNullable<AccessList["below"]>[number];

/** The grants below a folder, and whether the caller may take over what others own there. */
export interface Below {
  readonly entries: readonly Entry[];
  readonly isPartial: boolean;
  readonly mayTakeOver: boolean;
}

const formOf = ({ item }: Entry): string => `take-over-${item.id}`;
const VERBS: Readonly<Record<string, string>> = { viewer: "can view", editor: "can edit", manager: "manages" };
const verbOf = ({ shareId, level }: Entry): string | undefined => (shareId === null ? "owns" : VERBS[level]);
const nameOf = ({ item }: Entry): string => item.name ?? `a ${item.kind}`;

/** Who has access to something inside a folder, whatever happens to the folder's own shares. */
export function AccessBelow({ below, context }: { below: Below; context: PageContext }): ReactNode {
  const { caller, may, linkTo } = context;
  if (below.entries.length === 0 && !below.isPartial) return null;
  return (
    <section aria-label="Who has access below" className="space-y-1">
      <h3>Who has access below</h3>
      <p className="text-sm text-muted">Revoking a share of this folder doesn’t end these.</p>
      <ul className="divide-y divide-line">
        {below.entries.map((entry) => {
          const { name, shareId, item } = entry;
          const params = { ...context.params, id: item.id };
          return (
            <li key={shareId ?? item.id} className="flex items-center gap-3 py-2.5 text-sm">
              <p className="min-w-0 flex-1">
                <span className="font-medium">{name}</span> {verbOf(entry)}{" "}
                <Link className="link" href={linkTo(`${item.kind}s/${item.id}`)}>
                  {nameOf(entry)}
                </Link>
              </p>
              {shareId === null && below.mayTakeOver && (
                <ActionButton
                  id={formOf(entry)}
                  action={item.kind === "folder" ? updateFolder : updateDocument}
                  params={params}
                  sets={{ ownerId: caller.id }}
                  label="Take over"
                  confirm={`Become the owner of ${nameOf(entry)} in place of ${name}?`}
                />
              )}
              {shareId !== null && may(shares[item.kind].delete) && (
                <ActionButton
                  action={ACTIONS[item.kind].delete}
                  params={{ ...params, shareId }}
                  version={entry.version}
                  label="Revoke"
                  confirm={`Stop sharing ${nameOf(entry)} with ${name}?`}
                />
              )}
            </li>
          );
        })}
      </ul>
      {below.isPartial && <p className="text-sm text-muted">There may be more. Open a folder inside to see its own.</p>}
    </section>
  );
}

const NAMED = 3;

/** For the confirmation of a revocation. Anyone may be in a team, so for a team's share it names everybody. */
export function KeptBelow({ below, userId }: { below: Below; userId: string | null }): ReactNode {
  const kept = below.entries.filter((entry) => userId === null || entry.userId === null || entry.userId === userId);
  if (kept.length === 0 && !below.isPartial) return null;
  return (
    <div className="space-y-2 text-sm">
      <p className="font-medium">This doesn’t end access to what is below:</p>
      <ul className="space-y-2">
        {kept.slice(0, NAMED).map((entry) => (
          <li key={entry.shareId ?? entry.item.id} className="flex items-center justify-between gap-3">
            <span className="min-w-0">
              {entry.name} {verbOf(entry)} {nameOf(entry)}.
            </span>
            {entry.shareId === null && below.mayTakeOver && (
              <button type="submit" form={formOf(entry)} className="button shrink-0">
                Take over
              </button>
            )}
          </li>
        ))}
      </ul>
      {(kept.length > NAMED || below.isPartial) && <p>See “Who has access below” for the rest.</p>}
    </div>
  );
}
