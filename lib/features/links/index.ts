import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { isPublic, maySome, members } from "@/lib/endpoints/gate";
import { listQuery, pageOf } from "@/lib/endpoints/paging";
import { openLink } from "./open";
import { linkPolicy } from "./policy";
import { linkItem, newLink } from "./schema";
import { createLink, listLinks, readLink, revokeLink } from "./service";

export const links = {
  list: endpoint("GET documents/[id]/links", {
    summary: "List a document's links",
    entry: members,
    about: maySome(linkPolicy, "view"),
    input: listQuery,
    output: pageOf(linkItem),
    run: listLinks,
  }),
  read: endpoint("GET documents/[id]/links/[linkId]", {
    summary: "Read one link, without its address",
    entry: members,
    about: maySome(linkPolicy, "view"),
    output: linkItem,
    run: readLink,
  }),
  create: endpoint("POST documents/[id]/links", {
    summary: "Make a link that lets anyone read a document",
    entry: maySome(linkPolicy, "create"),
    input: newLink,
    output: linkItem,
    status: 201,
    run: createLink,
  }),
  delete: endpoint("DELETE documents/[id]/links/[linkId]", {
    summary: "Revoke a link",
    entry: members,
    about: maySome(linkPolicy, "delete"),
    run: revokeLink,
  }),
};

export const linkedDocument = endpoint("GET /shared/[secret]", {
  summary: "Read a document through a link",
  entry: isPublic("the link is the secret"),
  run: openLink,
});

export const linksFeature: Feature = {
  api: Object.values(links),
  pages: { "documents/[id]/links": links.list, "/shared/[secret]": linkedDocument },
};
