import { all, inBrowser, isMemberOrSuperuser } from "@/lib/access";
import { type Feature, endpoint, requires } from "@/lib/resources";
import { confirmWithPassword, endConfirmation, readStatus } from "./confirm";
import { confirmation, stepUpStatus } from "./schema";

const entry = requires("member in a browser", all(isMemberOrSuperuser, inBrowser));

export const stepUp = {
  read: endpoint("GET step-up", {
    summary: "Ask whether this browser session has signed in recently",
    entry,
    output: stepUpStatus,
    run: readStatus,
  }),
  confirm: endpoint("POST step-up", {
    summary: "Confirm with a password. The reply sets a new session cookie",
    entry,
    input: confirmation,
    lock: false,
    run: confirmWithPassword,
  }),
  end: endpoint("DELETE step-up", {
    summary: "Have this session confirm again before its next sensitive change",
    entry,
    run: endConfirmation,
  }),
};

export const stepUpFeature: Feature = { api: Object.values(stepUp), pages: { "step-up": stepUp.read } };
