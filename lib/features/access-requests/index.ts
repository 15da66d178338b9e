import { collection } from "@/lib/endpoints/collection";
import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { maySome, members } from "@/lib/endpoints/gate";
import { pageOf } from "@/lib/endpoints/paging";
import { accessRequestPolicy } from "./policy";
import { accessRequestRecords } from "./records";
import { accessRequestItem, accessRequestsQuery, newAccessRequest } from "./schema";
import { approveRequest, endRequest, listRequests, rejectRequest, requestAccess } from "./service";

const endpoints = collection("access-requests", accessRequestPolicy, accessRequestItem);

export const accessRequests = {
  list: endpoint("GET access-requests", {
    summary: "List one's own access requests, or everyone's with member:manage",
    entry: maySome(accessRequestPolicy, "view"),
    input: accessRequestsQuery,
    output: pageOf(accessRequestItem),
    run: listRequests,
  }),
  read: endpoints.read(accessRequestRecords),
  create: endpoints.create(newAccessRequest, requestAccess),
  delete: { ...endpoints.delete(endRequest), summary: "Withdraw an access request, or end its role early" },
  approve: endpoint("POST access-requests/[id]/approve", {
    summary: "Approve an access request, which starts its time",
    entry: members,
    about: maySome(accessRequestPolicy, "approve"),
    output: accessRequestItem,
    run: approveRequest,
  }),
  reject: endpoint("POST access-requests/[id]/reject", {
    summary: "Reject an access request",
    entry: members,
    about: maySome(accessRequestPolicy, "reject"),
    output: accessRequestItem,
    run: rejectRequest,
  }),
};

export const accessRequestsFeature: Feature = {
  api: Object.values(accessRequests),
  pages: {
    "access-requests": accessRequests.list,
    "access-requests/new": accessRequests.create,
    "access-requests/[id]": accessRequests.read,
  },
};
