"use client";

import { type ReactNode, useState } from "react";
import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Scroller } from "@/components/table";
import { ALL_PERMISSIONS, PERMISSIONS, type Permission, expand, withPermission } from "@/lib/access/permissions";
import { without } from "@/lib/base/lists";
import { orgPath } from "@/lib/base/paths";
import type { RoleItem } from "@/lib/features/roles/schema";
import { previewRole, updateRole } from "./actions";

interface Props {
  readonly org: string;
  readonly roles: readonly RoleItem[];
  /** The permissions that the caller could give. */
  readonly givable: readonly string[];
  readonly mayPreview: boolean;
}

/** Ticks that are not saved yet, and the version of the role that they were made on. */
interface Draft {
  readonly permissions: readonly string[];
  readonly version: number;
}

export function Matrix({ org, roles, givable, mayPreview }: Props): ReactNode {
  const [drafts, setDrafts] = useState<Readonly<Record<string, Draft | undefined>>>({});
  const toggle = (role: RoleItem, permission: Permission, held: boolean): void => {
    const draft = drafts[role.id];
    const base = draft && describeChange(role, draft) !== "" ? draft : role;
    setDrafts({
      ...drafts,
      [role.id]: { version: base.version, permissions: withPermission(base.permissions, permission, held) },
    });
  };
  const unsaved = roles.flatMap((role) => {
    const draft = drafts[role.id];
    const change = draft ? describeChange(role, draft) : "";
    return draft && change ? [{ role, draft, change }] : [];
  });
  const saved = roles.filter(
    (role) => (drafts[role.id]?.version ?? Infinity) < role.version && !unsaved.some((one) => one.role === role),
  );

  return (
    <>
      <Scroller name="permissions">
        <table className="data">
          <thead>
            <tr>
              <th scope="col">Permission</th>
              {roles.map(({ id, name, active }) => (
                <th key={id} scope="col" className="px-2 text-center">
                  <Link className="link" href={orgPath(org, `admin/roles/${id}`)}>
                    {name}
                  </Link>
                  {!active && <span className="block">off</span>}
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
                {roles.map((role) => (
                  <td key={role.id} className="px-2 py-1.5 text-center">
                    <input
                      type="checkbox"
                      aria-label={`${permission} for ${role.name}`}
                      checked={expand((drafts[role.id] ?? role).permissions).has(permission)}
                      disabled={!role.can.update || !givable.includes(permission)}
                      onChange={(event) => toggle(role, permission, event.target.checked)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div className="sticky bottom-4 max-h-[60dvh] space-y-2 overflow-y-auto">
        {saved.length > 0 && (
          <p role="status" className="notice notice-good">
            Saved {saved.map(({ name }) => name).join(", ")}. It holds from everyone’s next click.
          </p>
        )}
        {unsaved.map(({ role, draft, change }) => (
          <section key={role.id} aria-label={`Changes to ${role.name}`} className="card border-accent shadow-lg">
            <p className="text-sm">
              <strong>{role.name}</strong>: {change}
            </p>
            <Form
              key={change}
              action={updateRole}
              preview={mayPreview ? previewRole : undefined}
              params={{ org, id: role.id }}
              version={draft.version}
              fields={[
                { name: "permissions", label: "Permissions", type: "checks", hidden: true, value: draft.permissions },
              ]}
              submit={`Save ${role.name}`}
            />
          </section>
        ))}
      </div>
    </>
  );
}

function describeChange(role: RoleItem, draft: Draft): string {
  const [before, after] = [expand(role.permissions), expand(draft.permissions)];
  return [
    ...without(after, before).map((name) => `gains ${name}`),
    ...without(before, after).map((name) => `loses ${name}`),
  ].join(", ");
}
