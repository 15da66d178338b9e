import { Moment } from "@/components/moment";
import { Card, Facts, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { Why } from "@/components/why";
import { accessRequests } from "@/lib/features/access-requests";
import { accessRequestRecords } from "@/lib/features/access-requests/resource";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { page } from "@/lib/guards";
import { loadName } from "@/lib/resources";
import { RequestButtons, titleOf } from "../parts";

export default page(accessRequests.read, async ({ caller, db, id, params, load, linkTo }) => {
  const request = await load(accessRequests.read);
  const { status, requesterName, reason, createdAt, until, decidedById } = request;
  const why = await accessRequestRecords.explain(caller, id);
  return (
    <Screen
      title={titleOf(request, await loadRoleLabels(caller))}
      lead={status === "pending" && "Waiting for someone who could give this role. The time starts when they approve."}
      back={{ href: linkTo("access-requests"), label: "Access requests" }}
      actions={<RequestButtons request={request} params={params} />}
    >
      {why.approve.rule === "switched off" && (
        <p role="note" className="notice notice-warn">
          {why.approve.reason}
        </p>
      )}
      <Card>
        <Facts
          of={{
            Status: <Status is={status} />,
            For: requesterName,
            Asked: <Moment at={createdAt} />,
            ...(decidedById && {
              [status === "rejected" ? "Rejected by" : "Approved by"]: await loadName(db, decidedById),
            }),
            ...(until && { Until: <Moment at={until} /> }),
          }}
        />
        <div>
          <p className="text-sm text-muted">Reason</p>
          <p className="whitespace-pre-wrap">{reason}</p>
        </div>
      </Card>
      <Why decisions={why} />
    </Screen>
  );
});
