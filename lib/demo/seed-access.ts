import sharp from "sharp";
import { hashPassword } from "@/lib/authentication/passwords";
import { newUser } from "@/lib/authentication/users";
import { adultFrom, daysFromNow, toDay } from "@/lib/base/days";
import { searchText } from "@/lib/base/search";
import { prisma } from "@/lib/db/prisma";
import { builtInRoles } from "@/lib/features/roles/built-in";
import { GROUP_MAPPINGS } from "./directory";
import { entriesOf } from "./ids";
import { DEMO_PASSWORD, type DemoOrg, PERSONAS, type PersonaName, orgId, userId } from "./personas";
import { STAFF, type Staff } from "./staff";
import { CUSTOM_ROLES } from "./teams";

const ORGANIZATIONS = {
  acme: {
    name: "Acme Outfitters",
    brandColor: "#4f46e5",
    publicPosts: false,
    mark: '<path d="M12 48 27 18l9 17 5-8 11 21z"/>',
  },
  globex: {
    name: "Globex Coffee",
    brandColor: "#c2410c",
    publicPosts: true,
    mark: '<path d="M15 22h28v13a14 14 0 0 1-28 0z"/><circle cx="46" cy="30" r="6"/>',
  },
  initech: {
    name: "Initech Printing",
    brandColor: "#0f766e",
    plan: "free",
    mark: '<path d="M22 13h20v10H22zM13 26h38v16H13zM22 45h20v6H22z"/>',
  },
  hooli: {
    name: "Hooli Legal",
    brandColor: "#7e22ce",
    plan: "team",
    confirmSensitive: true,
    mark: '<path d="M32 11l18 7v13c0 11-8 19-18 22-10-3-18-11-18-22V18z"/>',
  },
};

/** The demo's people, organizations and memberships. */
export async function seedAccess(): Promise<void> {
  const passwordHash = await hashPassword(DEMO_PASSWORD);
  await prisma().user.createMany({
    data: entriesOf(PERSONAS).map(([key, { name, email }]) => ({
      ...newUser(name, email),
      id: userId[key],
      passwordHash,
      superuser: key === "root",
      demo: true,
    })),
  });

  for (const [slug, { mark, ...org }] of entriesOf(ORGANIZATIONS)) {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64" width="128" height="128" fill="#fff"><rect width="64" height="64" fill="${org.brandColor}"/>${mark}</svg>`;
    const png = new Uint8Array(await sharp(Buffer.from(svg)).png().toBuffer());
    await prisma().organization.create({
      data: {
        ...org,
        id: orgId[slug],
        slug,
        logo: { create: { png } },
        roles: { createMany: { data: builtInRoles() } },
      },
    });
    if (slug === "acme") await addCustomRoles(orgId[slug]);
    for (const [person, staff] of Object.entries(STAFF[slug])) await hire(slug, person as PersonaName, staff);
    for (const [group, key] of Object.entries(GROUP_MAPPINGS[slug])) {
      const role = await prisma().role.findUniqueOrThrow({ where: { orgId_key: { orgId: orgId[slug], key } } });
      await prisma().groupMapping.create({
        data: { orgId: orgId[slug], group, roleId: role.id, search: searchText(group, key) },
      });
    }
  }

  const rule = { method: "POST", path: "feedback", roles: "member" };
  await prisma().routeRule.create({
    data: { ...rule, orgId: orgId.globex, search: searchText("POST feedback", "member") },
  });
}

async function addCustomRoles(orgId: string): Promise<void> {
  for (const [key, { name, permissions, includes }] of entriesOf(CUSTOM_ROLES)) {
    const create = includes.map((other) => ({ included: { connect: { orgId_key: { orgId, key: other } } } }));
    await prisma().role.create({
      data: { orgId, key, name, permissions, search: searchText(key, name), includes: { create } },
    });
  }
}

async function hire(slug: DemoOrg, person: PersonaName, staff: Staff): Promise<void> {
  const { roles, jobTitle, manager, age, salary, contractDays, claims = [], grants, denies, active } = staff;
  const birthDate = age === undefined ? null : toDay(daysFromNow(-age * 365.25 - 30 - jobTitle.length));
  await prisma().membership.create({
    data: {
      ...{ orgId: orgId[slug], userId: userId[person], jobTitle, grants, denies, active },
      search: searchText(jobTitle),
      claims: JSON.stringify(claims),
      managerId: manager && userId[manager],
      phone: `+1 202 555 01${userId[person].slice(-2)}`,
      birthDate,
      adultFrom: adultFrom(birthDate),
      contractEnd: contractDays === undefined ? null : toDay(daysFromNow(contractDays)),
      salaryCents: salary && salary * 100,
      roles: { create: roles.map((key) => ({ role: { connect: { orgId_key: { orgId: orgId[slug], key } } } })) },
    },
  });
}
