-- SQLite cannot change a default. Replacing the column leaves each table's rows, indexes and foreign keys in place.
BEGIN;

ALTER TABLE "Role" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Role" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Role" SET "search" = "oldSearch";
ALTER TABLE "Role" DROP COLUMN "oldSearch";

ALTER TABLE "Team" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Team" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Team" SET "search" = "oldSearch";
ALTER TABLE "Team" DROP COLUMN "oldSearch";

ALTER TABLE "AccessRequest" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "AccessRequest" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "AccessRequest" SET "search" = "oldSearch";
ALTER TABLE "AccessRequest" DROP COLUMN "oldSearch";

ALTER TABLE "GroupMapping" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "GroupMapping" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "GroupMapping" SET "search" = "oldSearch";
ALTER TABLE "GroupMapping" DROP COLUMN "oldSearch";

ALTER TABLE "RouteRule" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "RouteRule" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "RouteRule" SET "search" = "oldSearch";
ALTER TABLE "RouteRule" DROP COLUMN "oldSearch";

ALTER TABLE "Invitation" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Invitation" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Invitation" SET "search" = "oldSearch";
ALTER TABLE "Invitation" DROP COLUMN "oldSearch";

ALTER TABLE "Token" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Token" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Token" SET "search" = "oldSearch";
ALTER TABLE "Token" DROP COLUMN "oldSearch";

ALTER TABLE "Post" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Post" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Post" SET "search" = "oldSearch";
ALTER TABLE "Post" DROP COLUMN "oldSearch";

ALTER TABLE "Category" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Category" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Category" SET "search" = "oldSearch";
ALTER TABLE "Category" DROP COLUMN "oldSearch";

ALTER TABLE "Product" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Product" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Product" SET "search" = "oldSearch";
ALTER TABLE "Product" DROP COLUMN "oldSearch";

ALTER TABLE "Order" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Order" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Order" SET "search" = "oldSearch";
ALTER TABLE "Order" DROP COLUMN "oldSearch";

ALTER TABLE "Account" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Account" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Account" SET "search" = "oldSearch";
ALTER TABLE "Account" DROP COLUMN "oldSearch";

ALTER TABLE "Statement" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Statement" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Statement" SET "search" = "oldSearch";
ALTER TABLE "Statement" DROP COLUMN "oldSearch";

ALTER TABLE "Room" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Room" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Room" SET "search" = "oldSearch";
ALTER TABLE "Room" DROP COLUMN "oldSearch";

ALTER TABLE "Message" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Message" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Message" SET "search" = "oldSearch";
ALTER TABLE "Message" DROP COLUMN "oldSearch";

ALTER TABLE "Feedback" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Feedback" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Feedback" SET "search" = "oldSearch";
ALTER TABLE "Feedback" DROP COLUMN "oldSearch";

ALTER TABLE "Folder" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Folder" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Folder" SET "search" = "oldSearch";
ALTER TABLE "Folder" DROP COLUMN "oldSearch";

ALTER TABLE "Document" RENAME COLUMN "search" TO "oldSearch";
ALTER TABLE "Document" ADD COLUMN "search" TEXT NOT NULL DEFAULT '';
UPDATE "Document" SET "search" = "oldSearch";
ALTER TABLE "Document" DROP COLUMN "oldSearch";

COMMIT;
