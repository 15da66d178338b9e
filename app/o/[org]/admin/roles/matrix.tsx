"use client";

import { type ReactNode, useState } from "react";
import { useDraft } from "@/components/form/drafts";
import { Form } from "@/components/form/form";
import { permissionLabel } from "@/lib/access/permission-labels";
import { ALL_PERMISSIONS, type Permission, expand, withPermission } from "@/lib/access/permissions";
import { without } from "@/lib/base/lists";
import type { RoleItem } from "@/lib/features/roles/schema";
import { previewRole, updateRole } from "./actions";
import { type Column, MatrixTable } from "./matrix-table";

interface Props {
  readonly org: string;
  readonly roles: readonly Column[];
  /** The permissions that the caller has for good. */
  readonly grantable: readonly Permission[];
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

export function Matrix({ org, roles, grantable, mayPreview }: Props): ReactNode {
  const [ticks, setTicks] = useState<Ticks>({});
  const [saved, setSaved] = useState<string | null>(null);

  const toggle = (role: RoleItem, permission: Permission, held: boolean): void => {
    const changed = held !== expand(role.permissions).has(permission);
    setTicks({ ...ticks, [role.id]: { ...ticks[role.id], [permission]: changed ? held : undefined } });
    setSaved(null);
  };
  const onSaved = (role: Column): void => {
    setTicks((now) => (now[role.id] === ticks[role.id] ? { ...now, [role.id]: undefined } : now));
    setSaved(role.label);
  };

  const columns = roles.map((role) => {
    const permissions = withTicks(role, ticks);
    const [stored, held] = [expand(role.permissions), expand(permissions)];
    return { role, permissions, held, gains: without(held, stored), loses: without(stored, held) };
  });
  const unsaved = columns.filter(({ gains, loses }) => gains.length + loses.length > 0);
  const count = unsaved.reduce((sum, { gains, loses }) => sum + gains.length + loses.length, 0);
  useDraft("matrix", unsaved.length > 0 ? ticks : null, setTicks);

  return (
    <>
      <div className="space-y-2">
        <div className="flex min-h-9 items-center justify-between gap-3 text-sm">
          <p aria-live="polite" className={count > 0 ? "font-medium text-warn" : "text-muted"}>
            {count === 0 ? "No unsaved changes" : `${count} unsaved ${count === 1 ? "change" : "changes"}`}
          </p>
          {count > 0 && (
            <button type="button" className="button py-1.5" onClick={() => setTicks({})}>
              Discard all
            </button>
          )}
        </div>
        <MatrixTable columns={columns} grantable={grantable} onToggle={toggle} />
      </div>
      <div className="sticky bottom-4 z-30 max-h-[60dvh] space-y-2 overflow-y-auto">
        {saved !== null && (
          <p role="status" className="notice notice-good">
            Saved {saved}. It holds from everyone’s next click.
          </p>
        )}
        {unsaved.map(({ role, permissions, gains, loses }) => (
          <section
            data-unsaved
            key={role.id}
            aria-label={`Changes to ${role.label}`}
            className="card border-accent shadow-lg"
          >
            <p className="mb-3 text-sm">
              <strong>{role.label}</strong>: {describeChange(gains, loses)}
            </p>
            <Form
              key={describeChange(gains, loses)}
              action={updateRole}
              preview={mayPreview ? previewRole : undefined}
              params={{ org, id: role.id }}
              version={role.version}
              onSaved={() => onSaved(role)}
              fields={[{ name: "permissions", label: "Permissions", type: "checks", hidden: true, value: permissions }]}
              submit={`Save ${role.label}`}
            />
          </section>
        ))}
      </div>
    </>
  );
}

function describeChange(gains: readonly Permission[], loses: readonly Permission[]): string {
  return [
    ...gains.map((permission) => `gains “${permissionLabel(permission)}”`),
    ...loses.map((permission) => `loses “${permissionLabel(permission)}”`),
  ].join(", ");
}
