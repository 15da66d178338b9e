import { all, inBrowser, not } from "@/lib/access";
import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { gate, isPublic, requires, signedIn } from "@/lib/endpoints/gate";
import { inDemo } from "../site/gates";
import { createOrganization } from "./organizations";
import { changePassword, readReset, resetPassword } from "./passwords";
import { endOwnSession, readProfile, rename } from "./profile";
import { signUp } from "./registration";
import { nameChange, newOrganization, passwordChange, passwordReset, registration } from "./schema";

const openToAll = requires("public: anyone may sign up outside the demo", not(inDemo));
const realAccount = requires("a real account", all(inBrowser, not(inDemo)));
const holdsTheLink = isPublic("the link is the secret");

export const users = {
  signUpPage: gate("GET /sign-up", isPublic("it says whether sign-up is open")),
  signUp: endpoint("POST /sign-up", { summary: "Make an account", entry: openToAll, input: registration, run: signUp }),
  read: endpoint("GET /account", { summary: "See one's account", entry: signedIn, run: readProfile }),
  rename: endpoint("PATCH /account", {
    summary: "Change one's name",
    entry: realAccount,
    input: nameChange,
    run: rename,
  }),
  changePassword: endpoint("PUT /account/password", {
    summary: "Change one's password",
    entry: realAccount,
    input: passwordChange,
    run: changePassword,
  }),
  endSession: endpoint("DELETE /account/sessions/[id]", {
    summary: "End one of one's sessions",
    entry: signedIn,
    run: endOwnSession,
  }),
  createOrganization: endpoint("POST /organizations", {
    summary: "Create an organization",
    entry: realAccount,
    input: newOrganization,
    run: createOrganization,
  }),
  readReset: endpoint("GET /reset/[secret]", { summary: "Open a reset link", entry: holdsTheLink, run: readReset }),
  reset: endpoint("POST /reset/[secret]", {
    summary: "Choose a new password",
    entry: holdsTheLink,
    input: passwordReset,
    run: resetPassword,
  }),
};

export const usersFeature: Feature = {
  pages: {
    "/sign-up": users.signUpPage,
    "/account": users.read,
    "/organizations/new": users.createOrganization,
    "/reset/[secret]": users.readReset,
  },
};
