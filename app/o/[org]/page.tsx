import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { Link } from "@/components/link";
import { Moment } from "@/components/moment";
import { Badges, Card, Facts, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { permissionLabel } from "@/lib/access/permission-labels";
import { me } from "@/lib/features/me";
import { members } from "@/lib/features/members";
import { whyCannotLeave } from "@/lib/features/members/leave";
import { orders } from "@/lib/features/orders";
import { posts } from "@/lib/features/posts";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { page } from "@/lib/guards";
import { leaveOrganization } from "./actions";

const RECENT = { limit: 5 };

export default page(me.read, async ({ caller, params, load, may, linkTo }) => {
  const { name, roles, permissions, claims, superuser } = await load(me.read);
  const latestPosts = may(posts.list) ? (await load(posts.list, RECENT)).items : [];
  const latestOrders = may(orders.list) ? (await load(orders.list, RECENT)).items : [];
  const labelOf = await loadRoleLabels(caller);
  const isTemporary = (key: string): boolean => caller.permanent !== null && !caller.permanent.roles.has(key);
  const roleNames = roles.map((key) => `${labelOf(key)}${isTemporary(key) ? " (temporary)" : ""}`);
  const obstacle = may(members.leave) ? await whyCannotLeave(caller) : null;
  return (
    <Screen title={caller.org.name} lead={`Welcome, ${name}. Everything here is filtered by what you may see.`}>
      <div className="grid gap-6 md:grid-cols-2">
        <Card title="Latest posts">
          <Recent
            rows={latestPosts.map(({ id, title, status, createdAt }) => ({
              href: linkTo(`posts/${id}`),
              text: title,
              note: status === "draft" ? <Status is="draft" /> : <Moment at={createdAt} dayOnly />,
            }))}
          />
        </Card>
        <Card title="Latest orders">
          <Recent
            rows={latestOrders.map(({ id, quantity, productName, status }) => ({
              href: linkTo(`orders/${id}`),
              text: `${quantity} × ${productName}`,
              note: <Status is={status} />,
            }))}
          />
        </Card>
      </div>
      <Card title="Your access" lead="Read from the database for this request.">
        <Facts
          of={{
            Roles: <Badges of={superuser ? ["Superuser", ...roleNames] : roleNames} />,
            Claims: <Badges of={claims.map(({ type, value }) => `${type}: ${value}`)} />,
          }}
        />
        <div>
          <p className="text-sm text-muted">Permissions</p>
          <Badges of={permissions.map(permissionLabel)} />
        </div>
        {obstacle && <p className="text-sm text-muted">{obstacle.message}</p>}
        {may(members.leave) && !obstacle && (
          <ActionButton
            action={leaveOrganization}
            params={params}
            label="Leave organization"
            confirm={`Leave ${caller.org.name}? Your roles, shares and tokens here end, and only an admin can bring you back.`}
          />
        )}
      </Card>
    </Screen>
  );
});

function Recent({ rows }: { rows: readonly { href?: string; text: string; note: ReactNode }[] }): ReactNode {
  if (rows.length === 0) return <p className="text-sm text-muted">Nothing that you may see yet.</p>;
  return (
    <ul className="divide-y divide-line text-sm">
      {rows.map(({ href, text, note }, at) => (
        <li key={at} className="flex justify-between gap-4 py-2">
          <Link href={href} className="link min-w-0">
            {text}
          </Link>
          <span className="shrink-0 text-muted">{note}</span>
        </li>
      ))}
    </ul>
  );
}
