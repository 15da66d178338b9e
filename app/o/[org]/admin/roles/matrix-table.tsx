import { Lock } from "lucide-react";
import { type ReactNode, useId } from "react";
import { Link } from "@/components/link";
import { Status } from "@/components/status";
import { PERMISSION_GROUPS, permissionLabel } from "@/lib/access/permission-labels";
import { ALL_PERMISSIONS, type Permission } from "@/lib/access/permissions";
import type { RoleItem } from "@/lib/features/roles/schema";

/** Its `includes` and `inherited` hold labels, not keys. */
export interface Column extends RoleItem {
  readonly label: string;
  readonly href: string | undefined;
  /** The permissions that the caller could give this role, or take from it. */
  readonly changeable: readonly Permission[];
}

interface EditedColumn {
  readonly role: Column;
  /** With the unsaved changes, which are `gains` and `loses`. */
  readonly held: ReadonlySet<Permission>;
  readonly gains: readonly Permission[];
  readonly loses: readonly Permission[];
}

interface Props {
  readonly columns: readonly EditedColumn[];
  readonly grantable: readonly Permission[];
  readonly onToggle: (role: Column, permission: Permission, held: boolean) => void;
}

const REASONS = {
  owner: "The owner role can't be edited.",
  role: "You can't edit a role without the permission to manage roles, or one that has access that you lack.",
  permission: "You can't give a permission that you don't have yourself.",
  holders: "You can't change your own access, or that of someone who has more than you.",
};

type Reason = keyof typeof REASONS;

const HEADER = "sticky top-0 bg-surface align-bottom shadow-[0_1px_var(--color-line)]";

/** Permissions down and roles across. It scrolls in its own box, so that both headers stay in view. */
export function MatrixTable({ columns, grantable, onToggle }: Props): ReactNode {
  const id = useId();
  const whyDisabled = (role: Column, permission: Permission): Reason | undefined => {
    if (role.changeable.includes(permission)) return undefined;
    if (!role.can.update) return role.key === "owner" ? "owner" : "role";
    return grantable.includes(permission) ? "holders" : "permission";
  };
  const reasons = new Set(
    columns.flatMap(({ role }) => ALL_PERMISSIONS.flatMap((one) => whyDisabled(role, one) ?? [])),
  );

  const cell = ({ role, held, gains, loses }: EditedColumn, permission: Permission): ReactNode => {
    const reason = whyDisabled(role, permission);
    const changed = gains.includes(permission) || loses.includes(permission);
    // The role has the permission through these others, whether or not its own box is ticked.
    const from = role.inherited.find((one) => one.permission === permission)?.from;
    return (
      <td
        key={role.id}
        title={reason && REASONS[reason]}
        className={`px-2 py-1.5 text-center ${changed ? "bg-warn/15" : ""}`}
      >
        <input
          type="checkbox"
          aria-label={`${permissionLabel(permission)}, ${permission} for ${role.label}`}
          aria-describedby={reason && `${id}-${reason}`}
          checked={held.has(permission)}
          disabled={reason !== undefined}
          onChange={({ target }) => onToggle(role, permission, target.checked)}
        />
        {from && <span className="block text-xs whitespace-nowrap text-good">from {from.join(", ")}</span>}
      </td>
    );
  };

  return (
    <>
      <div
        role="region"
        aria-label="permissions table"
        tabIndex={0}
        className="card relative isolate max-h-[max(24rem,100dvh-19rem)] scroll-pt-20 scroll-pl-40 overflow-auto p-0 sm:scroll-pl-64"
      >
        <table className="data border-separate border-spacing-0">
          <thead>
            <tr>
              <th scope="col" className={`${HEADER} left-0 z-20`}>
                Permission
              </th>
              {columns.map(({ role }) => (
                <th key={role.id} scope="col" className={`${HEADER} z-10 px-2 text-center whitespace-normal`}>
                  {role.changeable.length === 0 && (
                    <Lock role="img" aria-label="Read-only:" className="mx-auto mb-1 size-3" />
                  )}
                  <Link className="link" href={role.href}>
                    {role.label}
                  </Link>
                  {!role.active && (
                    <span className="block">
                      <Status is="switched off" />
                    </span>
                  )}
                  {role.includes.length > 0 && (
                    <span className="block font-normal">includes {role.includes.join(", ")}</span>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          {PERMISSION_GROUPS.map(({ resource, title, permissions }) => (
            <tbody key={resource}>
              <tr>
                <th scope="rowgroup" colSpan={columns.length + 1} className="bg-canvas py-1.5 text-xs font-semibold">
                  <span className="sticky left-4">{title}</span>
                </th>
              </tr>
              {permissions.map((permission) => (
                <tr key={permission} className="bg-surface hover:bg-canvas">
                  <th scope="row" className="sticky left-0 min-w-40 bg-inherit py-1.5 font-normal sm:min-w-64">
                    {permissionLabel(permission)}
                    <code className="block text-xs wrap-anywhere text-muted">{permission}</code>
                  </th>
                  {columns.map((column) => cell(column, permission))}
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </div>
      {reasons.size > 0 && (
        <p className="text-sm text-muted">
          Some boxes are disabled.
          {[...reasons].map((reason) => (
            <span key={reason} id={`${id}-${reason}`}>{` ${REASONS[reason]}`}</span>
          ))}
        </p>
      )}
    </>
  );
}
