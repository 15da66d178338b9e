-- DropIndex
DROP INDEX "Room_orgId_id_idx";

-- CreateIndex
CREATE INDEX "Room_orgId_id_key_idx" ON "Room"("orgId", "id", "key");
