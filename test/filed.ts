// Folders and documents as their policies read them, with every relation loaded.

/** A share with a person, "everyone", or a team, whose id starts with "team". */
export function share(to, level, expiresAt = null) {
  const [everyone, teamId] = [to === "everyone", to.startsWith("team") ? to : null];
  return { orgId: "acme", level, expiresAt, everyone, teamId, userId: everyone || teamId ? null : to };
}

const OWN = { orgId: "acme", ownerId: "bob", shares: [] };

export function folder({ parent = null, ...rest } = {}) {
  const row = { ...OWN, parent, parentId: parent && "above", locked: false, children: [], documents: [], ...rest };
  return Object.assign(row, { ancestors: [{ ancestor: row }, ...(parent?.ancestors ?? [])] });
}

export function document({ parent = null, ...rest } = {}) {
  return { ...OWN, folder: parent, folderId: parent && "above", ...rest };
}

/** Two levels below a folder like this. */
export const below = (given) => ({ parent: folder({ parent: folder(given) }) });

export const sharedWithAnn = (level) => ({ shares: [share("ann", level)] });
