import { DEMO_LINK, documentId, folderId } from "@/lib/demo/documents";
import { userId } from "@/lib/demo/personas";
import { documentPolicy } from "@/lib/features/documents/policy";
import { folderPolicy } from "@/lib/features/folders/policy";
import { linkPolicy } from "@/lib/features/links/policy";
import { personPolicy } from "@/lib/features/people/policy";
import { teamPolicy } from "@/lib/features/teams/policy";
import { type Pattern, answers, opens } from "../pattern";
import { says } from "../sentences";

export const RELATIONSHIPS: readonly Pattern[] = [
  {
    id: "nested-teams",
    title: "Nested teams",
    problem:
      "Giving roles to one person at a time doesn't scale. Give them to a team, and everyone in it or in any team below it holds them.",
    rule: [
      "A member of a team counts as a member of every team above it, and holds those teams' roles.",
      says(teamPolicy, "update"),
      "To add someone, or to move a team, you must be able to grant every role and share that they would get.",
    ],
    excerpts: ["roles-query", "team-policy", "check-gifts", "team-gifts"],
    mistake:
      "Checking only the roles of the team that someone joins. They also get those of every team above it, and so do all the members of a team that is moved.",
    whenNot: "If your company's directory already has the groups. Map those to roles instead.",
    aspNet: "There are no nested groups. Expand them yourself in an `IClaimsTransformation`.",
    allowed: opens(
      "engineer",
      "admin/audit",
      "Ben is in Backend, part of Engineering, whose role opens the log.",
      "Audit log",
    ),
    refused: answers(403, "intern", "admin/audit", "Ivy works with Ben, and is in no team."),
  },
  {
    id: "role-inheritance",
    title: "Role inheritance",
    problem:
      "A lead can do all that a developer can, and a developer all that a member can, but copies of those lists drift apart. With hierarchical RBAC, a role includes other roles instead.",
    rule: [
      "Whoever holds a role also holds every role that it includes, to any depth.",
      "A role that is switched off passes nothing on.",
    ],
    excerpts: ["roles-query", "set-includes", "role-nesting"],
    mistake:
      "Checking only a role's own permissions when it is given. A role with none can include `admin`, so check all that it includes.",
    whenNot: "For a handful of roles. Flat lists are easier to review.",
    aspNet: "Identity's roles are flat. Add the included ones as claims when the user is loaded.",
    allowed: opens(
      "lead",
      "posts/new",
      "Lena's role includes Developer, which includes Member, which writes posts.",
      "New post",
    ),
    refused: answers(403, "intern", "posts/new", "Ivy's role includes no other."),
  },
  {
    id: "org-chart",
    title: "Org chart",
    problem:
      "The head of a department needs the records of everyone below them, and not only of their direct reports. The number of levels changes with each reorganization.",
    rule: [says(personPolicy, "view", "below you")],
    excerpts: ["org-chart", "keep-paths"],
    mistake:
      "Following `manager.manager.manager` to a fixed depth, or looping up the chain without expecting two people who manage each other.",
    whenNot: "If direct reports are enough. Comparing `managerId` needs no further table.",
    aspNet:
      "A resource handler over a recursive query, or SQL Server's `hierarchyid`. Lists need a filter of their own.",
    allowed: opens("lead", `people/${userId.intern}`, "Ivy reports to Ben, who reports to Lena.", "Engineering intern"),
    refused: answers(404, "lead", `people/${userId.member}`, "Mei is in another department."),
  },
  {
    id: "sharing",
    title: "Sharing",
    problem:
      "Roles can't say that these three people may edit this one document. As in Google Drive, its owner shares it with a person, a team or everyone, at a level, which is relationship-based access control (ReBAC).",
    rule: ["view", "update", "share"].map((action) => says(documentPolicy, action)),
    excerpts: ["shared-with-me", "document-policy", "share-policy", "create-share"],
    mistake:
      "Letting anyone who can edit a document also share it, or change its `ownerId`. An editor can then make themselves its manager.",
    whenNot: "If access always follows from a role or from who wrote the record. Shares are harder to review.",
    aspNet:
      "A resource handler that reads a table of shares, with an `OperationAuthorizationRequirement` for each level.",
    allowed: opens(
      "editor",
      `documents/${documentId.prices}/edit`,
      "Mei has made Elena an editor of her price list.",
      "Edit document",
    ),
    refused: answers(403, "viewer", `documents/${documentId.prices}/edit`, "She has made Victor a viewer."),
  },
  {
    id: "folder-inheritance",
    title: "Folder inheritance",
    problem:
      "A share of a folder should reach everything below it, and so should a lock, however deep the tree is. A move changes who has access, so it has to apply at once.",
    rule: ["view", "move"].map((action) => says(folderPolicy, action)),
    excerpts: ["inherited-level", "folder-policy", "move-folder", "keep-paths", "breadcrumbs", "newest-below"],
    mistake:
      "Copying a folder's shares to its contents, which then keep them after a move. Or following parents to a fixed depth, past which a lock no longer applies.",
    whenNot: "If there is only one level, such as projects and their tasks. Refer to the parent's policy instead.",
    aspNet: "Nothing built in. A handler walks up the folders, or asks a service such as OpenFGA.",
    allowed: opens(
      "engineer",
      `documents/${documentId.checkout}`,
      "Plans is shared with Ben's department, and this is three levels below it.",
      "One page in place of four",
    ),
    refused: answers(
      404,
      "intern",
      `folders/${folderId.plans}`,
      "Ivy has a folder inside Plans. Access doesn't flow up.",
    ),
  },
  {
    id: "share-links",
    title: "Share links",
    problem:
      "A customer with no account needs to read one document. A secret link lets them, but it mustn't outlive the access of the person who made it.",
    rule: [
      says(linkPolicy, "create"),
      "A link ends when it expires, when it is revoked, or when its maker stops being a manager of the document.",
    ],
    excerpts: ["link-policy", "create-link", "open-link"],
    mistake:
      "Checking the maker's access only when the link is made. Someone who leaves can then still read the document, edits included.",
    whenNot: "If you need to know who read it. A link can be forwarded, so share with an account instead.",
    aspNet: "`ITimeLimitedDataProtector` signs a link that expires. Revoking one needs a table like this.",
    allowed: opens(
      "nobody",
      `/shared/${DEMO_LINK}`,
      "Anyone with Mei's link reads her price list.",
      "Clubs and schools",
    ),
    refused: answers(401, "nobody", `documents/${documentId.prices}`, "Its own address still needs a sign-in."),
  },
];
