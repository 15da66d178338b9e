"use client";

import { type ReactNode, useState } from "react";
import { useDraft } from "@/components/form/drafts";
import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Scroller } from "@/components/table";
import { ALL_PERMISSIONS, PERMISSIONS, type Permission, expand, withPermission } from "@/lib/access/permissions";
import { without } from "@/lib/base/lists";
import type { RoleItem } from "@/lib/features/roles/schema";
import { roleLabel } from "../role-choices";
import { previewRole, updateRole } from "./actions";

interface Column extends RoleItem {
  readonly href: string | undefined;
  /** The permissions that the caller could give this role, or take from it. */
  readonly changeable: readonly Permission[];
}

interface Props {
  readonly org: string;
  readonly roles: readonly Column[];
  readonly mayPreview: boolean;
}

/** Boxes that were ticked or cleared and not saved yet, by the role's id. Nothing else of a role is kept here. */
type Ticks = Readonly<Record<string, Partial<Record<Permission, boolean>> | undefined>>;

/** The role's permissions as they are now, with the ticks laid over them. */
function withTicks(role: RoleItem, ticks: Ticks): readonly string[] {
  let { permissions } = role;
  for (const permission of ALL_PERMISSIONS) {
    const held = ticks[role.id]?.[permission];
    if (held !== undefined && held !== expand(permissions).has(permission))
      permissions = withPermission(permissions, permission, held);
  }
  return permissions;
}

export function Matrix({ org, roles, mayPreview }: Props): ReactNode {
  const [ticks, setTicks] = useState<Ticks>({});
  const [saved, setSaved] = useState<string | null>(null);

  const toggle = (role: RoleItem, permission: Permission, held: boolean): void => {
    const changed = held !== expand(role.permissions).has(permission);
    setTicks({ ...ticks, [role.id]: { ...ticks[role.id], [permission]: changed ? held : undefined } });
    setSaved(null);
  };
  const onSaved = (role: RoleItem): void => {
    setTicks((now) => (now[role.id] === ticks[role.id] ? { ...now, [role.id]: undefined } : now));
    setSaved(roleLabel(role));
  };

  const columns = roles.map((role) => {
    const permissions = withTicks(role, ticks);
    return { role, permissions, held: expand(permissions), change: describeChange(role.permissions, permissions) };
  });
  const unsaved = columns.filter(({ change }) => change !== "");
  useDraft("matrix", unsaved.length > 0 ? ticks : null, setTicks);

  return (
    <>
      <Scroller name="permissions">
        <table className="data">
          <thead>
            <tr>
              <th scope="col">Permission</th>
              {roles.map((role) => (
                <th key={role.id} scope="col" className="px-2 text-center">
                  <Link className="link" href={role.href}>
                    {roleLabel(role)}
                  </Link>
                  {!role.active && <span className="block">off</span>}
                  {role.includes.length > 0 && (
                    <span className="block font-normal whitespace-normal">includes {role.includes.join(", ")}</span>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {ALL_PERMISSIONS.map((permission) => (
              <tr key={permission} className="hover:bg-canvas">
                <th scope="row" className="min-w-52 py-1.5 font-normal">
                  <code className="font-medium">{permission}</code>
                  <span className="block text-xs text-muted">{PERMISSIONS[permission]}</span>
                </th>
                {columns.map(({ role, held }) => (
                  <td key={role.id} className="px-2 py-1.5 text-center">
                    <input
                      type="checkbox"
                      aria-label={`${permission} for ${roleLabel(role)}`}
                      checked={held.has(permission)}
                      disabled={!role.changeable.includes(permission)}
                      onChange={(event) => toggle(role, permission, event.target.checked)}
                    />
                    <Inherited from={role.inherited.find((one) => one.permission === permission)?.from} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div className="sticky bottom-4 max-h-[60dvh] space-y-2 overflow-y-auto">
        {saved !== null && (
          <p role="status" className="notice notice-good">
            Saved {saved}. It holds from everyone’s next click.
          </p>
        )}
        {unsaved.map(({ role, permissions, change }) => (
          <section
            data-unsaved
            key={role.id}
            aria-label={`Changes to ${roleLabel(role)}`}
            className="card border-accent shadow-lg"
          >
            <p className="text-sm">
              <strong>{roleLabel(role)}</strong>: {change}
            </p>
            <Form
              key={change}
              action={updateRole}
              preview={mayPreview ? previewRole : undefined}
              params={{ org, id: role.id }}
              version={role.version}
              onSaved={() => onSaved(role)}
              fields={[{ name: "permissions", label: "Permissions", type: "checks", hidden: true, value: permissions }]}
              submit={`Save ${roleLabel(role)}`}
            />
          </section>
        ))}
      </div>
    </>
  );
}

/** The role has the permission through these others, whether or not its own box is ticked. */
function Inherited({ from }: { from: readonly string[] | undefined }): ReactNode {
  return from && <span className="block text-xs whitespace-nowrap text-good">from {from.join(", ")}</span>;
}

function describeChange(stored: readonly string[], ticked: readonly string[]): string {
  const [before, after] = [expand(stored), expand(ticked)];
  return [
    ...without(after, before).map((name) => `gains ${name}`),
    ...without(before, after).map((name) => `loses ${name}`),
  ].join(", ");
}
