import { Moment } from "@/components/moment";
import { Card, Facts, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { accessRequests } from "@/lib/features/access-requests";
import { accessRequestRecords } from "@/lib/features/access-requests/resource";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { page } from "@/lib/guards";
import { RequestButtons, RequestStatus, titleOf } from "../parts";

export default page(accessRequests.read, async ({ caller, id, params, load, linkTo }) => {
  const request = await load(accessRequests.read);
  const { status, requesterName, reason, createdAt, until } = request;
  return (
    <Screen
      title={titleOf(request, await loadRoleLabels(caller))}
      lead={status === "pending" && "Waiting for someone who could give this role. The time starts when they approve."}
      back={{ href: linkTo("access-requests"), label: "Access requests" }}
      actions={<RequestButtons request={request} params={params} />}
    >
      <Card>
        <Facts
          of={{
            Status: <RequestStatus status={status} />,
            For: requesterName,
            Asked: <Moment at={createdAt} />,
            ...(until && { Until: <Moment at={until} /> }),
          }}
        />
        <div>
          <p className="text-sm text-muted">Reason</p>
          <p className="whitespace-pre-wrap">{reason}</p>
        </div>
      </Card>
      <Why decisions={await accessRequestRecords.explain(caller, id)} />
    </Screen>
  );
});
