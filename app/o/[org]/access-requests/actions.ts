"use server";

import { accessRequests } from "@/lib/features/access-requests";
import { action } from "@/lib/guards";

export const requestAccess = action(accessRequests.create, ({ id }) => ({ goTo: `access-requests/${id}` }));
export const approveAccessRequest = action(accessRequests.approve);
export const rejectAccessRequest = action(accessRequests.reject);
export const endAccessRequest = action(accessRequests.delete);
