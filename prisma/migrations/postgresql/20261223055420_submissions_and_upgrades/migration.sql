-- CreateTable
CREATE TABLE "Submission" (
    "key" TEXT NOT NULL,
    "result" TEXT,
    "expiresAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Submission_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Upgrade" (
    "name" TEXT NOT NULL,

    CONSTRAINT "Upgrade_pkey" PRIMARY KEY ("name")
);

-- CreateIndex
CREATE INDEX "Submission_expiresAt_idx" ON "Submission"("expiresAt");
