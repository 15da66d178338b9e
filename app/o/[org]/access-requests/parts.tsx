import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { formatMinutes } from "@/lib/base/days";
import type { AccessRequestItem } from "@/lib/features/access-requests/schema";
import type { RoleLabels } from "@/lib/features/roles/labels";
import type { Params } from "@/lib/resources";
import { approveAccessRequest, endAccessRequest, rejectAccessRequest } from "./actions";

/** Such as "Finance for 2 hours". */
export function titleOf({ role, minutes }: AccessRequestItem, labelOf: RoleLabels): string {
  return `${labelOf(role)} for ${formatMinutes(minutes)}`;
}

export function RequestButtons({ request, params }: { request: AccessRequestItem; params: Params }): ReactNode {
  const { id, version, status, can, requesterName, roleName } = request;
  const target = { params: { ...params, id }, version };
  return (
    <>
      {can.approve && <ActionButton {...target} primary action={approveAccessRequest} label="Approve" />}
      {can.reject && (
        <ActionButton
          {...target}
          action={rejectAccessRequest}
          label="Reject"
          confirm={`Reject ${requesterName}’s request?`}
        />
      )}
      {can.delete && status === "approved" && (
        <ActionButton
          {...target}
          action={endAccessRequest}
          label="End now"
          confirm={`End ${requesterName}’s ${roleName} role now?`}
        />
      )}
      {can.delete && status === "pending" && !can.reject && (
        <ActionButton {...target} action={endAccessRequest} label="Withdraw" confirm="Withdraw this request?" />
      )}
    </>
  );
}
