-- AlterTable
ALTER TABLE "Role" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Team" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "AccessRequest" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "GroupMapping" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "RouteRule" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Invitation" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Token" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Post" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Category" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Product" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Order" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Account" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Statement" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Room" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Message" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Feedback" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Folder" ALTER COLUMN "search" SET DEFAULT '';

-- AlterTable
ALTER TABLE "Document" ALTER COLUMN "search" SET DEFAULT '';
