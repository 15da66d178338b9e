import { type Caller, all, inBrowser, not } from "@/lib/access";
import { fact } from "@/lib/authz";
import { hasMail, readMailbox } from "@/lib/mail/outbox";
import { type Feature, endpoint, isPublic, requires, signedIn } from "@/lib/resources";
import { inDemo } from "../site";
import { forgotPassword } from "./forgot-password";
import { createOrganization } from "./organizations";
import { changePassword, readReset, resetPassword } from "./passwords";
import { endOwnSession, readProfile, rename } from "./profile";
import { signUp } from "./registration";
import { forgottenPassword, nameChange, newOrganization, passwordChange, passwordReset, registration } from "./schema";
import { askToVerify, readVerification, verifyAddress } from "./verification";

const openToAll = requires("public: anyone may sign up outside the demo", not(inDemo));
const realAccount = requires("a real account", all(inBrowser, not(inDemo)));
const sendsMail = fact<Caller>("email is set up", hasMail, "email isn't set up");
const holdsTheLink = isPublic("the link is the secret");

export const ownAccount = {
  signUpPage: endpoint("GET /sign-up", { entry: isPublic("it says whether sign-up is open") }),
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
  askToVerify: endpoint("POST /account/verification", {
    summary: "Have a link sent to one's address",
    entry: requires("signed in, with email set up", all(inBrowser, sendsMail)),
    run: askToVerify,
  }),
  readVerification: endpoint("GET /verify/[secret]", {
    summary: "Open a verification link",
    entry: signedIn,
    run: readVerification,
  }),
  verify: endpoint("POST /verify/[secret]", { summary: "Verify one's address", entry: signedIn, run: verifyAddress }),
  forgotPage: endpoint("GET /forgot-password", { entry: isPublic("it says how to get a reset link") }),
  forgot: endpoint("POST /forgot-password", {
    summary: "Have a reset link sent",
    entry: requires("public: the link goes only to the account's address", sendsMail),
    input: forgottenPassword,
    run: forgotPassword,
  }),
  mailbox: endpoint("GET /mailbox", {
    summary: "Read what the demo would have sent",
    entry: requires("public: in the demo", inDemo),
    run: readMailbox,
  }),
  readReset: endpoint("GET /reset/[secret]", { summary: "Open a reset link", entry: holdsTheLink, run: readReset }),
  reset: endpoint("POST /reset/[secret]", {
    summary: "Choose a new password",
    entry: holdsTheLink,
    input: passwordReset,
    run: resetPassword,
  }),
};

export const ownAccountFeature: Feature = {
  pages: {
    "/sign-up": ownAccount.signUpPage,
    "/account": ownAccount.read,
    "/organizations/new": ownAccount.createOrganization,
    "/verify/[secret]": ownAccount.readVerification,
    "/forgot-password": ownAccount.forgotPage,
    "/mailbox": ownAccount.mailbox,
    "/reset/[secret]": ownAccount.readReset,
  },
};
