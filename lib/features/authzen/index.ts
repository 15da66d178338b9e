import type { z } from "zod";
import type { Caller } from "@/lib/access";
import { ownOrigin } from "@/lib/base/origin";
import { fillPath } from "@/lib/base/paths";
import { type Endpoint, type Feature, endpoint, isPublic } from "@/lib/resources";
import { inspector } from "../explorer/policy";
import type { DecisionPoint } from "./decision-point";
import { evaluate, evaluateAll } from "./evaluate";
import { decisionPointOf } from "./organization";
import * as schema from "./schema";
import { searchActions, searchResources, searchSubjects } from "./search";

/** An AuthZEN question is a POST but changes nothing, so a token needs only `access:read`. */
function question<Input, Output>(
  path: string,
  summary: string,
  [input, output]: readonly [z.ZodType<Input>, z.ZodType<Output>],
  answer: (point: DecisionPoint<Caller>, request: Input) => Promise<Output>,
): Endpoint<Input, Output> {
  return endpoint(`POST access/v1/${path}`, {
    summary: `AuthZEN: ${summary}`,
    entry: inspector,
    writes: false,
    notJsonStatus: 400,
    input,
    output,
    run: (context) => answer(decisionPointOf(context.caller, context.catalog), context.input),
  });
}

export const authzen = {
  evaluation: question(
    "evaluation",
    "may a member do this to that record?",
    [schema.evaluation, schema.decision],
    evaluate,
  ),
  evaluations: question(
    "evaluations",
    "several decisions at once",
    [schema.evaluations, schema.decisions],
    evaluateAll,
  ),
  searchSubject: question(
    "search/subject",
    "who may do this to that record?",
    [schema.subjectSearch, schema.entityResults],
    searchSubjects,
  ),
  searchResource: question(
    "search/resource",
    "to which records may a member do this?",
    [schema.resourceSearch, schema.entityResults],
    searchResources,
  ),
  searchAction: question(
    "search/action",
    "what may a member do to that record?",
    [schema.actionSearch, schema.actionResults],
    searchActions,
  ),
};

/** It reads nothing, and so does not tell whether the organization exists. */
export const authzenDiscovery = endpoint("GET /.well-known/authzen-configuration/api/orgs/[org]", {
  summary: "AuthZEN: where the endpoints are",
  entry: isPublic("it only repeats the address"),
  output: schema.configuration,
  run: ({ params, headers }): Promise<schema.Configuration> => {
    const base = ownOrigin(headers) + fillPath("/api/orgs/[org]", params);
    return Promise.resolve({
      policy_decision_point: base,
      access_evaluation_endpoint: `${base}/access/v1/evaluation`,
      access_evaluations_endpoint: `${base}/access/v1/evaluations`,
      search_subject_endpoint: `${base}/access/v1/search/subject`,
      search_resource_endpoint: `${base}/access/v1/search/resource`,
      search_action_endpoint: `${base}/access/v1/search/action`,
    });
  },
});

export const authzenFeature: Feature = { api: Object.values(authzen), handlers: [authzenDiscovery] };
