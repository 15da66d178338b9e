-- CreateTable
CREATE TABLE "RoleInclude" (
    "roleId" TEXT NOT NULL,
    "includedId" TEXT NOT NULL,

    PRIMARY KEY ("roleId", "includedId"),
    CONSTRAINT "RoleInclude_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES "Role" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "RoleInclude_includedId_fkey" FOREIGN KEY ("includedId") REFERENCES "Role" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ReportingPath" (
    "orgId" TEXT NOT NULL,
    "ancestorId" TEXT NOT NULL,
    "descendantId" TEXT NOT NULL,

    PRIMARY KEY ("orgId", "ancestorId", "descendantId"),
    CONSTRAINT "ReportingPath_orgId_ancestorId_fkey" FOREIGN KEY ("orgId", "ancestorId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "ReportingPath_orgId_descendantId_fkey" FOREIGN KEY ("orgId", "descendantId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Team" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "parentId" TEXT,
    "name" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "Team_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Team_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Team" ("id") ON DELETE NO ACTION ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "TeamPath" (
    "ancestorId" TEXT NOT NULL,
    "descendantId" TEXT NOT NULL,

    PRIMARY KEY ("descendantId", "ancestorId"),
    CONSTRAINT "TeamPath_ancestorId_fkey" FOREIGN KEY ("ancestorId") REFERENCES "Team" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "TeamPath_descendantId_fkey" FOREIGN KEY ("descendantId") REFERENCES "Team" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "TeamMember" (
    "orgId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "teamId" TEXT NOT NULL,

    PRIMARY KEY ("teamId", "userId"),
    CONSTRAINT "TeamMember_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "TeamMember_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "TeamRole" (
    "teamId" TEXT NOT NULL,
    "roleId" TEXT NOT NULL,

    PRIMARY KEY ("teamId", "roleId"),
    CONSTRAINT "TeamRole_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "TeamRole_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES "Role" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Folder" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "parentId" TEXT,
    "ownerId" TEXT,
    "name" TEXT NOT NULL,
    "locked" BOOLEAN NOT NULL DEFAULT false,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "Folder_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Folder_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Folder_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Folder" ("id") ON DELETE NO ACTION ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "FolderPath" (
    "ancestorId" TEXT NOT NULL,
    "descendantId" TEXT NOT NULL,
    "newestDocumentId" TEXT,

    PRIMARY KEY ("descendantId", "ancestorId"),
    CONSTRAINT "FolderPath_ancestorId_fkey" FOREIGN KEY ("ancestorId") REFERENCES "Folder" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "FolderPath_descendantId_fkey" FOREIGN KEY ("descendantId") REFERENCES "Folder" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Document" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "folderId" TEXT,
    "ownerId" TEXT,
    "title" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "Document_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Document_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Document_folderId_fkey" FOREIGN KEY ("folderId") REFERENCES "Folder" ("id") ON DELETE NO ACTION ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Share" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "folderId" TEXT,
    "documentId" TEXT,
    "userId" TEXT,
    "teamId" TEXT,
    "everyone" BOOLEAN NOT NULL DEFAULT false,
    "level" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "Share_folderId_fkey" FOREIGN KEY ("folderId") REFERENCES "Folder" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Share_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Share_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Share_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ShareLink" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "documentId" TEXT NOT NULL,
    "makerId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "expiresAt" DATETIME,
    CONSTRAINT "ShareLink_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "ShareLink_makerId_fkey" FOREIGN KEY ("makerId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateIndex
CREATE INDEX "RoleInclude_includedId_idx" ON "RoleInclude"("includedId");

-- CreateIndex
CREATE INDEX "ReportingPath_orgId_descendantId_ancestorId_idx" ON "ReportingPath"("orgId", "descendantId", "ancestorId");

-- CreateIndex
CREATE INDEX "Team_orgId_id_idx" ON "Team"("orgId", "id");

-- CreateIndex
CREATE INDEX "Team_parentId_idx" ON "Team"("parentId");

-- CreateIndex
CREATE INDEX "TeamPath_ancestorId_descendantId_idx" ON "TeamPath"("ancestorId", "descendantId");

-- CreateIndex
CREATE INDEX "TeamMember_orgId_userId_teamId_idx" ON "TeamMember"("orgId", "userId", "teamId");

-- CreateIndex
CREATE INDEX "TeamMember_orgId_teamId_userId_idx" ON "TeamMember"("orgId", "teamId", "userId");

-- CreateIndex
CREATE INDEX "TeamRole_roleId_idx" ON "TeamRole"("roleId");

-- CreateIndex
CREATE INDEX "Folder_orgId_id_idx" ON "Folder"("orgId", "id");

-- CreateIndex
CREATE INDEX "Folder_parentId_orgId_id_idx" ON "Folder"("parentId", "orgId", "id");

-- CreateIndex
CREATE INDEX "Folder_ownerId_orgId_id_idx" ON "Folder"("ownerId", "orgId", "id");

-- CreateIndex
CREATE INDEX "FolderPath_ancestorId_newestDocumentId_descendantId_idx" ON "FolderPath"("ancestorId", "newestDocumentId", "descendantId");

-- CreateIndex
CREATE INDEX "Document_orgId_id_idx" ON "Document"("orgId", "id");

-- CreateIndex
CREATE INDEX "Document_folderId_orgId_id_idx" ON "Document"("folderId", "orgId", "id");

-- CreateIndex
CREATE INDEX "Document_ownerId_orgId_id_idx" ON "Document"("ownerId", "orgId", "id");

-- CreateIndex
CREATE INDEX "Share_folderId_orgId_id_idx" ON "Share"("folderId", "orgId", "id");

-- CreateIndex
CREATE INDEX "Share_documentId_orgId_id_idx" ON "Share"("documentId", "orgId", "id");

-- CreateIndex
CREATE INDEX "Share_orgId_userId_documentId_idx" ON "Share"("orgId", "userId", "documentId");

-- CreateIndex
CREATE INDEX "Share_teamId_documentId_idx" ON "Share"("teamId", "documentId");

-- CreateIndex
CREATE INDEX "Share_orgId_everyone_documentId_idx" ON "Share"("orgId", "everyone", "documentId");

-- CreateIndex
CREATE UNIQUE INDEX "ShareLink_hash_key" ON "ShareLink"("hash");

-- CreateIndex
CREATE INDEX "ShareLink_documentId_orgId_id_idx" ON "ShareLink"("documentId", "orgId", "id");

-- CreateIndex
CREATE INDEX "ShareLink_orgId_makerId_idx" ON "ShareLink"("orgId", "makerId");
