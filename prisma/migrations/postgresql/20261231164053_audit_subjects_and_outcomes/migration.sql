-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "outcome" TEXT;

-- AlterTable
ALTER TABLE "Membership" ADD COLUMN     "adultFrom" TIMESTAMP(3);

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "deletedProductId" TEXT,
ADD COLUMN     "rejectedById" TEXT;

-- AlterTable
ALTER TABLE "ShareLink" ADD COLUMN     "ending" TEXT,
ADD COLUMN     "name" TEXT,
ADD COLUMN     "search" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "AuditContext" (
    "eventId" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "json" TEXT NOT NULL,
    "search" TEXT NOT NULL,

    CONSTRAINT "AuditContext_pkey" PRIMARY KEY ("eventId")
);

-- CreateTable
CREATE TABLE "AuditSubject" (
    "eventId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "search" TEXT NOT NULL,

    CONSTRAINT "AuditSubject_pkey" PRIMARY KEY ("eventId","userId")
);

-- CreateIndex
CREATE INDEX "AuditSubject_orgId_userId_eventId_idx" ON "AuditSubject"("orgId", "userId", "eventId");

-- AddForeignKey
ALTER TABLE "AuditContext" ADD CONSTRAINT "AuditContext_eventId_fkey" FOREIGN KEY ("eventId") REFERENCES "AuditEvent"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditSubject" ADD CONSTRAINT "AuditSubject_eventId_fkey" FOREIGN KEY ("eventId") REFERENCES "AuditEvent"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Until now only the audit log said who rejected an order.
UPDATE "Order" SET "rejectedById" = e."actorId"
FROM (SELECT "target", "actorId" FROM "AuditEvent" WHERE "action" = 'order.reject') AS e
WHERE "Order"."id" = e."target" AND "Order"."status" = 'rejected';

-- An event's context and subjects are append-only too. They go only with an event that is pruned.
-- A delete that cascades from the event runs inside the foreign key's own trigger.
CREATE TRIGGER "AuditContext_no_update" BEFORE UPDATE OR TRUNCATE ON "AuditContext"
    FOR EACH STATEMENT EXECUTE FUNCTION "refuse_audit_change"();

CREATE TRIGGER "AuditContext_no_delete" BEFORE DELETE ON "AuditContext"
    FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION "refuse_audit_change"();

CREATE TRIGGER "AuditSubject_no_update" BEFORE UPDATE OR TRUNCATE ON "AuditSubject"
    FOR EACH STATEMENT EXECUTE FUNCTION "refuse_audit_change"();

CREATE TRIGGER "AuditSubject_no_delete" BEFORE DELETE ON "AuditSubject"
    FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION "refuse_audit_change"();
