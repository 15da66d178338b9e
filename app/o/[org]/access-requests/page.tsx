import { CanLink } from "@/components/controls";
import { Listing } from "@/components/listing";
import { Moment } from "@/components/moment";
import { QueryPicker } from "@/components/picker/query-picker";
import { Card, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { accessRequests } from "@/lib/features/access-requests";
import { STATUSES } from "@/lib/features/access-requests/schema";
import { awaitingDecision } from "@/lib/features/access-requests/summary";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { RequestButtons, titleOf } from "./parts";

const INBOX_SHOWN = 25;

export default page(accessRequests.list, async ({ caller, params, query, load, linkTo }) => {
  const inbox = await awaitingDecision(caller);
  const labelOf = await loadRoleLabels(caller);
  const statuses = STATUSES.map((value) => ({ value, label: value }));
  return (
    <Screen
      title="Access requests"
      lead="Ask for a role for a limited time. Someone who could give it approves, and it ends by itself."
      actions={
        <CanLink
          primary
          decision={explainUse(caller, accessRequests.create)}
          label="Request access"
          href={linkTo("access-requests/new")}
        />
      }
    >
      {caller.permissions.has("member:manage") && (
        <Card title={`Waiting for you (${inbox.length})`}>
          {inbox.length === 0 && <p className="text-sm text-muted">There is nothing for you to decide.</p>}
          <ul className="divide-y divide-line empty:hidden">
            {inbox
              .toReversed()
              .slice(0, INBOX_SHOWN)
              .map((request) => (
                <li key={request.id} className="flex flex-wrap items-start gap-x-6 gap-y-2 py-3">
                  <div className="min-w-0 flex-1 basis-64">
                    <p className="font-medium">
                      {request.requesterName} asks for {titleOf(request, labelOf)}
                    </p>
                    <p className="text-sm whitespace-pre-wrap">{request.reason}</p>
                    <p className="text-sm text-muted">
                      <Moment at={request.createdAt} />
                    </p>
                  </div>
                  <div className="flex flex-wrap gap-2">
                    <RequestButtons request={request} params={params} />
                  </div>
                </li>
              ))}
          </ul>
        </Card>
      )}
      <Listing
        name="requests"
        list={await load(accessRequests.list)}
        query={query}
        empty="There are no requests that you may see."
        filters={<QueryPicker name="status" label="Status" none="Any" value={query.status} choices={statuses} />}
        columns={[
          {
            label: "Request",
            cell: (request) => titleOf(request, labelOf),
            href: (request) => linkTo(`access-requests/${request.id}`),
          },
          { label: "For", cell: ({ requesterName }) => requesterName },
          { label: "Status", cell: ({ status }) => <Status is={status} /> },
          { label: "Until", numeric: true, cell: ({ until }) => until && <Moment at={until} /> },
        ]}
      />
    </Screen>
  );
});
