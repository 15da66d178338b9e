-- CreateIndex
CREATE INDEX "Participant_orgId_roomId_userId_idx" ON "Participant"("orgId", "roomId", "userId");
