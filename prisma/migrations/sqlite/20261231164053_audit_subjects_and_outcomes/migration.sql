-- AlterTable
ALTER TABLE "Mail" ADD COLUMN "outcome" TEXT;

-- AlterTable
ALTER TABLE "Membership" ADD COLUMN "adultFrom" DATETIME;

-- AlterTable
ALTER TABLE "Order" ADD COLUMN "deletedProductId" TEXT;
ALTER TABLE "Order" ADD COLUMN "rejectedById" TEXT;

-- CreateTable
CREATE TABLE "AuditContext" (
    "eventId" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "json" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    CONSTRAINT "AuditContext_eventId_fkey" FOREIGN KEY ("eventId") REFERENCES "AuditEvent" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "AuditSubject" (
    "eventId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "search" TEXT NOT NULL,

    PRIMARY KEY ("eventId", "userId"),
    CONSTRAINT "AuditSubject_eventId_fkey" FOREIGN KEY ("eventId") REFERENCES "AuditEvent" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_ShareLink" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "documentId" TEXT NOT NULL,
    "makerId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "name" TEXT,
    "ending" TEXT,
    "search" TEXT NOT NULL DEFAULT '',
    "expiresAt" DATETIME,
    CONSTRAINT "ShareLink_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "ShareLink_makerId_fkey" FOREIGN KEY ("makerId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "new_ShareLink" ("documentId", "expiresAt", "hash", "id", "makerId", "orgId") SELECT "documentId", "expiresAt", "hash", "id", "makerId", "orgId" FROM "ShareLink";
DROP TABLE "ShareLink";
ALTER TABLE "new_ShareLink" RENAME TO "ShareLink";
CREATE UNIQUE INDEX "ShareLink_hash_key" ON "ShareLink"("hash");
CREATE INDEX "ShareLink_documentId_orgId_id_idx" ON "ShareLink"("documentId", "orgId", "id");
CREATE INDEX "ShareLink_orgId_makerId_idx" ON "ShareLink"("orgId", "makerId");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE INDEX "AuditSubject_orgId_userId_eventId_idx" ON "AuditSubject"("orgId", "userId", "eventId");

-- Until now only the audit log said who rejected an order.
UPDATE "Order" SET "rejectedById" = e."actorId"
FROM (SELECT "target", "actorId" FROM "AuditEvent" WHERE "action" = 'order.reject') AS e
WHERE "Order"."id" = e."target" AND "Order"."status" = 'rejected';

-- An event's context and subjects are append-only too. They go only with an event that is pruned.
CREATE TRIGGER "AuditContext_no_update" BEFORE UPDATE ON "AuditContext"
BEGIN
    SELECT RAISE(ABORT, 'The audit log is append-only');
END;

CREATE TRIGGER "AuditContext_no_delete" BEFORE DELETE ON "AuditContext"
WHEN EXISTS (SELECT 1 FROM "AuditEvent" WHERE "id" = OLD."eventId")
BEGIN
    SELECT RAISE(ABORT, 'The audit log is append-only');
END;

CREATE TRIGGER "AuditSubject_no_update" BEFORE UPDATE ON "AuditSubject"
BEGIN
    SELECT RAISE(ABORT, 'The audit log is append-only');
END;

CREATE TRIGGER "AuditSubject_no_delete" BEFORE DELETE ON "AuditSubject"
WHEN EXISTS (SELECT 1 FROM "AuditEvent" WHERE "id" = OLD."eventId")
BEGIN
    SELECT RAISE(ABORT, 'The audit log is append-only');
END;
