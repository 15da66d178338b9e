-- AlterTable
ALTER TABLE "Session" ADD COLUMN "authenticatedAt" DATETIME;

-- AlterTable
ALTER TABLE "Share" ADD COLUMN "expiresAt" DATETIME;

-- CreateTable
CREATE TABLE "AccessRequest" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "requesterId" TEXT NOT NULL,
    "roleId" TEXT NOT NULL,
    "minutes" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'pending',
    "until" DATETIME,
    "decidedById" TEXT,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "AccessRequest_orgId_requesterId_fkey" FOREIGN KEY ("orgId", "requesterId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "AccessRequest_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES "Role" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- AlterTable
ALTER TABLE "Organization" ADD COLUMN "plan" TEXT NOT NULL DEFAULT 'unlimited';
ALTER TABLE "Organization" ADD COLUMN "confirmSensitive" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "AccessRequest_orgId_id_idx" ON "AccessRequest"("orgId", "id");

-- CreateIndex
CREATE INDEX "AccessRequest_orgId_status_id_idx" ON "AccessRequest"("orgId", "status", "id");

-- CreateIndex
CREATE INDEX "AccessRequest_orgId_requesterId_until_idx" ON "AccessRequest"("orgId", "requesterId", "until");

-- CreateIndex
CREATE INDEX "AccessRequest_roleId_idx" ON "AccessRequest"("roleId");
