SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.refuse_audit_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'The audit log is append-only';
END;
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public."AccessRequest" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "requesterId" text NOT NULL,
    "roleId" text NOT NULL,
    minutes integer NOT NULL,
    reason text NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    until timestamp(3) without time zone,
    "decidedById" text,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    "createdAt" timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE public."Account" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    name text NOT NULL,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."AccountGrant" (
    "orgId" text NOT NULL,
    "userId" text NOT NULL,
    "accountId" text NOT NULL
);
CREATE TABLE public."AuditEvent" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    at timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    kind text NOT NULL,
    action text NOT NULL,
    target text NOT NULL,
    "actorId" text,
    "actorName" text,
    "asId" text,
    "asName" text,
    superuser boolean DEFAULT false NOT NULL,
    outsider boolean DEFAULT false NOT NULL,
    detail text NOT NULL,
    before text,
    after text,
    search text NOT NULL
);
CREATE TABLE public."Category" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    name text NOT NULL,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."CategoryGrant" (
    "orgId" text NOT NULL,
    "userId" text NOT NULL,
    "categoryId" text NOT NULL
);
CREATE TABLE public."Document" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "folderId" text,
    "ownerId" text,
    title text NOT NULL,
    body text NOT NULL,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."Feedback" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "authorId" text NOT NULL,
    body text NOT NULL,
    search text NOT NULL,
    "createdAt" timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE public."Folder" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "parentId" text,
    "ownerId" text,
    name text NOT NULL,
    locked boolean DEFAULT false NOT NULL,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."FolderPath" (
    "ancestorId" text NOT NULL,
    "descendantId" text NOT NULL,
    "newestDocumentId" text
);
CREATE TABLE public."GroupMapping" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "group" text NOT NULL,
    "roleId" text NOT NULL,
    search text NOT NULL
);
CREATE TABLE public."Identity" (
    issuer text NOT NULL,
    subject text NOT NULL,
    "userId" text NOT NULL,
    groups text DEFAULT '[]'::text NOT NULL,
    claim text DEFAULT 'sub'::text NOT NULL,
    "signedInAt" timestamp(3) without time zone,
    paused boolean DEFAULT false NOT NULL
);
CREATE TABLE public."Invitation" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    hash text NOT NULL,
    email text NOT NULL,
    roles text NOT NULL,
    "inviterId" text NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL,
    search text NOT NULL
);
CREATE TABLE public."Logo" (
    "orgId" text NOT NULL,
    png bytea NOT NULL
);
CREATE TABLE public."Mail" (
    id text NOT NULL,
    "causedById" text NOT NULL,
    content text,
    demo boolean NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    "dueAt" timestamp(3) without time zone,
    "createdAt" timestamp(3) without time zone NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."MappedRole" (
    "orgId" text NOT NULL,
    "userId" text NOT NULL,
    "mappingId" text NOT NULL
);
CREATE TABLE public."MemberRole" (
    "orgId" text NOT NULL,
    "userId" text NOT NULL,
    "roleId" text NOT NULL
);
CREATE TABLE public."Membership" (
    "orgId" text NOT NULL,
    "userId" text NOT NULL,
    active boolean DEFAULT true NOT NULL,
    "byDirectory" boolean DEFAULT false NOT NULL,
    grants text DEFAULT ''::text NOT NULL,
    denies text DEFAULT ''::text NOT NULL,
    claims text DEFAULT '[]'::text NOT NULL,
    phone text,
    "jobTitle" text,
    "managerId" text,
    "birthDate" text,
    "contractEnd" text,
    "salaryCents" integer,
    search text DEFAULT ''::text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."Message" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "roomId" text NOT NULL,
    sequence integer NOT NULL,
    "authorId" text NOT NULL,
    body text NOT NULL,
    search text NOT NULL,
    "createdAt" timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE public."Order" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "placedById" text NOT NULL,
    "productId" text,
    "productName" text NOT NULL,
    "priceCents" integer NOT NULL,
    "ageRestricted" boolean NOT NULL,
    quantity integer NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    "approvedById" text,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    "createdAt" timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE public."Organization" (
    id text NOT NULL,
    slug text NOT NULL,
    name text NOT NULL,
    "publicPosts" boolean DEFAULT false NOT NULL,
    "brandColor" text DEFAULT '#4f46e5'::text NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    "accessVersion" integer DEFAULT 1 NOT NULL,
    "confirmSensitive" boolean DEFAULT false NOT NULL,
    plan text DEFAULT 'unlimited'::text NOT NULL
);
CREATE TABLE public."Participant" (
    "orgId" text NOT NULL,
    "userId" text NOT NULL,
    "roomId" text NOT NULL
);
CREATE TABLE public."PasswordReset" (
    hash text NOT NULL,
    "userId" text NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL,
    mailed boolean DEFAULT false NOT NULL
);
CREATE TABLE public."Post" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "authorId" text NOT NULL,
    title text NOT NULL,
    body text NOT NULL,
    status text NOT NULL,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    "createdAt" timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE public."Product" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "creatorId" text NOT NULL,
    "categoryId" text,
    name text NOT NULL,
    "priceCents" integer NOT NULL,
    "ageRestricted" boolean DEFAULT false NOT NULL,
    archived boolean DEFAULT false NOT NULL,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."ReportingPath" (
    "orgId" text NOT NULL,
    "ancestorId" text NOT NULL,
    "descendantId" text NOT NULL
);
CREATE TABLE public."Role" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    key text NOT NULL,
    name text NOT NULL,
    permissions text NOT NULL,
    active boolean DEFAULT true NOT NULL,
    "builtIn" boolean DEFAULT false NOT NULL,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."RoleInclude" (
    "roleId" text NOT NULL,
    "includedId" text NOT NULL
);
CREATE TABLE public."Room" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "creatorId" text NOT NULL,
    name text NOT NULL,
    key text,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."RouteRule" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    method text NOT NULL,
    path text NOT NULL,
    roles text NOT NULL,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."Session" (
    id text NOT NULL,
    "userId" text NOT NULL,
    "userAgent" text NOT NULL,
    "groupsUnknown" boolean DEFAULT false NOT NULL,
    "createdAt" timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL,
    "viewOrgId" text,
    "viewUserId" text,
    "viewUntil" timestamp(3) without time zone,
    "authenticatedAt" timestamp(3) without time zone,
    "linkNonce" text
);
CREATE TABLE public."Share" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "folderId" text,
    "documentId" text,
    "userId" text,
    "teamId" text,
    everyone boolean DEFAULT false NOT NULL,
    level text NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    "expiresAt" timestamp(3) without time zone
);
CREATE TABLE public."ShareLink" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "documentId" text NOT NULL,
    "makerId" text NOT NULL,
    hash text NOT NULL,
    "expiresAt" timestamp(3) without time zone
);
CREATE TABLE public."Statement" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "accountId" text NOT NULL,
    date text NOT NULL,
    description text NOT NULL,
    "amountCents" integer NOT NULL,
    search text NOT NULL
);
CREATE TABLE public."Submission" (
    key text NOT NULL,
    result text,
    "expiresAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."Team" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "parentId" text,
    name text NOT NULL,
    search text NOT NULL,
    version integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."TeamMember" (
    "orgId" text NOT NULL,
    "userId" text NOT NULL,
    "teamId" text NOT NULL
);
CREATE TABLE public."TeamPath" (
    "ancestorId" text NOT NULL,
    "descendantId" text NOT NULL
);
CREATE TABLE public."TeamRole" (
    "teamId" text NOT NULL,
    "roleId" text NOT NULL
);
CREATE TABLE public."Throttle" (
    key text NOT NULL,
    attempts integer NOT NULL,
    "resetAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."Token" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "holderId" text NOT NULL,
    hash text NOT NULL,
    name text NOT NULL,
    scopes text NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL,
    "lastUsedAt" timestamp(3) without time zone,
    search text NOT NULL
);
CREATE TABLE public."Upgrade" (
    name text NOT NULL
);
CREATE TABLE public."User" (
    id text NOT NULL,
    email text,
    name text NOT NULL,
    search text NOT NULL,
    "emailSearch" text NOT NULL,
    "passwordHash" text,
    superuser boolean DEFAULT false NOT NULL,
    demo boolean DEFAULT false NOT NULL,
    "createdAt" timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    "emailVerified" boolean DEFAULT false NOT NULL
);
CREATE TABLE public."Verification" (
    hash text NOT NULL,
    "userId" text NOT NULL,
    email text NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);
INSERT INTO public."AccessRequest" VALUES ('01a2c236-5216-7509-bd72-ebe86ac4595d', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-21a0-77cb-b7ba-061de2bf7b7e', 30, 'Lapsed', 'approved', '2026-12-29 09:30:00', '01a2c236-1e69-728d-b764-60ab308b61b9', 'MANAGER
MANAGER
LAPSED', 2, '2026-12-29 09:00:00');
INSERT INTO public."AccessRequest" VALUES ('01a2c236-5325-7522-868c-03bd27b2a824', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-21a0-77cb-b7ba-1398c0f20705', 30, 'Rejected', 'rejected', NULL, '01a2c236-1e69-728d-b764-60ab308b61b9', 'ADMIN
ADMIN
REJECTED', 2, '2026-12-29 09:00:00');
INSERT INTO public."AccessRequest" VALUES ('01a2c236-5402-7513-aa63-a30a19e00be6', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-21a0-77cb-b7b9-fcac037902f5', 30, 'Withdrawn', 'withdrawn', NULL, NULL, 'EDITOR
EDITOR
WITHDRAWN', 2, '2026-12-29 09:00:00');
INSERT INTO public."AccessRequest" VALUES ('01a2c236-550e-723f-8fbc-6f6c86ec08e9', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-21a0-77cb-b7ba-00af4c495796', 600, 'Ended', 'ended', '2026-12-29 09:00:00', '01a2c236-1e69-728d-b764-60ab308b61b9', 'SUPERVISOR
SUPERVISOR
ENDED', 3, '2026-12-29 09:00:00');
INSERT INTO public."AccessRequest" VALUES ('01a2c236-5702-7199-b0c7-bc9fd3ea5dcc', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-21a0-77cb-b7ba-0c1ea6cb04b2', 90, 'Clôture de l''année', 'approved', '2026-12-29 13:30:00', '01a2c236-1e69-728d-b764-60ab308b61b9', 'FINANCE
FINANCE
CLOTURE DE L''ANNEE', 2, '2026-12-29 12:00:00');
INSERT INTO public."AccessRequest" VALUES ('01a2c236-57ea-75bf-ac17-35d807dee7bd', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-21a0-77cb-b7ba-0be6c898ba6b', 45, 'Pending', 'pending', NULL, NULL, 'HR
HR
PENDING', 1, '2026-12-29 12:00:00');
INSERT INTO public."Account" VALUES ('01a2c236-425c-70c8-a884-5aea47b706f1', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'Dépenses', 'DEPENSES', 1);
INSERT INTO public."Account" VALUES ('01a2c236-427d-7268-93f8-62eb3f230075', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'Payroll', 'PAYROLL', 1);
INSERT INTO public."AccountGrant" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-425c-70c8-a884-5aea47b706f1');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-21d7-7519-8603-464fd718af7d', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:30:57.24', 'access', 'organization.create', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Café Añejo', NULL, '{"owner":"Inês Duarte"}', 'ORGANIZATION.CREATE
01A2C236-2190-740B-A813-FC5D3C8C4D69
CAFE ANEJO
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-25c1-76dc-ba2b-8860b3fef3cb', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:30:58.241', 'access', 'role.create', '01a2c236-24be-721f-92eb-c81f3ba93ef8', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Lecteur', NULL, '{"key":"reader","name":"Lecteur","permissions":["audit:view"],"includes":[],"active":true}', 'ROLE.CREATE
01A2C236-24BE-721F-92EB-C81F3BA93EF8
LECTEUR
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-268a-71fa-ba01-3c6331f78903', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:30:58.442', 'access', 'role.create', '01a2c236-2672-701e-b811-3c0c674a158b', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Acheteur général', NULL, '{"key":"buyer","name":"Acheteur général","permissions":["product:*","order:approve","order:view:any"],"includes":["reader"],"active":true}', 'ROLE.CREATE
01A2C236-2672-701E-B811-3C0C674A158B
ACHETEUR GENERAL
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-26e5-7142-a4d4-6e14b6c46345', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:30:58.533', 'access', 'role.create', '01a2c236-26d8-70de-adf5-e6dd31990a20', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Boulanger', NULL, '{"key":"baker","name":"Boulanger","permissions":["report:contracts"],"includes":[],"active":true}', 'ROLE.CREATE
01A2C236-26D8-70DE-ADF5-E6DD31990A20
BOULANGER
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-272f-72ff-b9aa-68a19af56186', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:30:58.607', 'access', 'role.create', '01a2c236-2725-712d-b768-a3b1482a3536', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Retired', NULL, '{"key":"retired","name":"Retired","permissions":["settings:manage"],"includes":[],"active":true}', 'ROLE.CREATE
01A2C236-2725-712D-B768-A3B1482A3536
RETIRED
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-27d9-77ac-b71f-58250d10f835', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:30:58.777', 'access', 'invitation.create', '01a2c236-27c7-700d-b16b-51db662849e9', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'tomas@example.test', NULL, '{"email":"tomas@example.test","roles":["member","buyer","retired"]}', 'INVITATION.CREATE
01A2C236-27C7-700D-B16B-51DB662849E9
TOMAS@EXAMPLE.TEST
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-2c0d-768d-8b20-fa63c7238c83', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:30:59.853', 'access', 'invitation.accept', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'tomas@example.test', NULL, '{"roles":["member","buyer","retired"],"invitedBy":"Inês Duarte","inviterId":"01a2c236-1e69-728d-b764-60ab308b61b9"}', 'INVITATION.ACCEPT
01A2C236-2BD2-77FD-B5DA-BA62E1A45481
TOMAS@EXAMPLE.TEST
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-2c5e-700c-87fa-c82ae1208859', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:30:59.935', 'sign-in', 'sign-in', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'password', NULL, NULL, 'SIGN-IN
01A2C236-2BD2-77FD-B5DA-BA62E1A45481
PASSWORD
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-2d12-70fe-b99b-00e7c5f550c8', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:00.114', 'access', 'invitation.create', '01a2c236-2d0b-7787-8e73-c45b332b9503', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'zoe@example.test', NULL, '{"email":"zoe@example.test","roles":["member"]}', 'INVITATION.CREATE
01A2C236-2D0B-7787-8E73-C45B332B9503
ZOE@EXAMPLE.TEST
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-3121-731b-8acd-7f45f3693411', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:01.153', 'access', 'invitation.accept', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', NULL, NULL, false, false, 'zoe@example.test', NULL, '{"roles":["member"],"invitedBy":"Inês Duarte","inviterId":"01a2c236-1e69-728d-b764-60ab308b61b9"}', 'INVITATION.ACCEPT
01A2C236-30F0-705E-B0CB-09D4CCA0E60E
ZOE@EXAMPLE.TEST
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-3179-70c8-bbab-b717b82d5500', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:01.241', 'sign-in', 'sign-in', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', NULL, NULL, false, false, 'password', NULL, NULL, 'SIGN-IN
01A2C236-30F0-705E-B0CB-09D4CCA0E60E
PASSWORD
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-31e3-778a-8d3f-30194131e417', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:01.347', 'access', 'invitation.create', '01a2c236-31dd-76de-a74e-2597800943ba', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'lea@example.test', NULL, '{"email":"lea@example.test","roles":["member"]}', 'INVITATION.CREATE
01A2C236-31DD-76DE-A74E-2597800943BA
LEA@EXAMPLE.TEST
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-35d8-704e-9fae-39dede834a01', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:02.36', 'access', 'invitation.accept', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, 'lea@example.test', NULL, '{"roles":["member"],"invitedBy":"Inês Duarte","inviterId":"01a2c236-1e69-728d-b764-60ab308b61b9"}', 'INVITATION.ACCEPT
01A2C236-3598-7566-AB54-39ACC440528D
LEA@EXAMPLE.TEST
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-3614-773c-9548-39889ee1fec0', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:02.42', 'sign-in', 'sign-in', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, 'password', NULL, NULL, 'SIGN-IN
01A2C236-3598-7566-AB54-39ACC440528D
PASSWORD
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-36fc-7578-a65a-72d44c3226ad', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:02.652', 'access', 'invitation.create', '01a2c236-36f3-73ad-bc81-43e67a36d1f3', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'sam@example.test', NULL, '{"email":"sam@example.test","roles":["editor"]}', 'INVITATION.CREATE
01A2C236-36F3-73AD-BC81-43E67A36D1F3
SAM@EXAMPLE.TEST
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-3adc-7445-bd3d-d6bd0e17eeaa', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:03.644', 'access', 'invitation.accept', '01a2c236-3abd-7707-90fa-35c8bdeaf309', '01a2c236-3abd-7707-90fa-35c8bdeaf309', 'Sam Oke', NULL, NULL, false, false, 'sam@example.test', NULL, '{"roles":["editor"],"invitedBy":"Inês Duarte","inviterId":"01a2c236-1e69-728d-b764-60ab308b61b9"}', 'INVITATION.ACCEPT
01A2C236-3ABD-7707-90FA-35C8BDEAF309
SAM@EXAMPLE.TEST
SAM OKE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-3b1d-775c-b866-ede6c77ca0c6', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:03.709', 'sign-in', 'sign-in', '01a2c236-3abd-7707-90fa-35c8bdeaf309', '01a2c236-3abd-7707-90fa-35c8bdeaf309', 'Sam Oke', NULL, NULL, false, false, 'password', NULL, NULL, 'SIGN-IN
01A2C236-3ABD-7707-90FA-35C8BDEAF309
PASSWORD
SAM OKE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-3ba2-73bc-8886-d16bf5dd3577', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:03.842', 'access', 'invitation.create', '01a2c236-3b9d-77ad-907d-81d88ed4ac0e', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'gil@example.test', NULL, '{"email":"gil@example.test","roles":["member"]}', 'INVITATION.CREATE
01A2C236-3B9D-77AD-907D-81D88ED4AC0E
GIL@EXAMPLE.TEST
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-3fa8-76be-a09c-93cb52ce1c00', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:04.872', 'access', 'invitation.accept', '01a2c236-3f69-71ad-9219-478b7b064765', '01a2c236-3f69-71ad-9219-478b7b064765', 'Gil Gone', NULL, NULL, false, false, 'gil@example.test', NULL, '{"roles":["member"],"invitedBy":"Inês Duarte","inviterId":"01a2c236-1e69-728d-b764-60ab308b61b9"}', 'INVITATION.ACCEPT
01A2C236-3F69-71AD-9219-478B7B064765
GIL@EXAMPLE.TEST
GIL GONE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-3fec-76bd-80d2-a3f22fd65e27', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:04.94', 'sign-in', 'sign-in', '01a2c236-3f69-71ad-9219-478b7b064765', '01a2c236-3f69-71ad-9219-478b7b064765', 'Gil Gone', NULL, NULL, false, false, 'password', NULL, NULL, 'SIGN-IN
01A2C236-3F69-71AD-9219-478B7B064765
PASSWORD
GIL GONE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-427f-70a0-ac2b-e0905e99307f', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.599', 'change', 'account.create', '01a2c236-427d-7268-93f8-62eb3f230075', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'ACCOUNT.CREATE
01A2C236-427D-7268-93F8-62EB3F230075
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-410c-76ef-bb4d-71ec07a4101b', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.228', 'access', 'role.update', '01a2c236-2725-712d-b768-a3b1482a3536', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Retired', '{"key":"retired","name":"Retired","permissions":["settings:manage"],"includes":[],"active":true}', '{"key":"retired","name":"Retired","permissions":["settings:manage"],"includes":[],"active":false}', 'ROLE.UPDATE
01A2C236-2725-712D-B768-A3B1482A3536
RETIRED
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-415c-703f-8ba6-9a0398b6b568', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.309', 'change', 'category.create', '01a2c236-4158-74aa-b156-a4bc48c3e160', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'CATEGORY.CREATE
01A2C236-4158-74AA-B156-A4BC48C3E160
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-41a9-7233-bfb4-6deea8a357a8', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.385', 'change', 'product.create', '01a2c236-419d-74fe-afcb-1671a980a5fb', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'PRODUCT.CREATE
01A2C236-419D-74FE-AFCB-1671A980A5FB
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-41dc-723b-b0bb-7826c0ec6ada', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.436', 'change', 'product.create', '01a2c236-41cf-7299-b909-8f05b3d71acf', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'PRODUCT.CREATE
01A2C236-41CF-7299-B909-8F05B3D71ACF
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4214-72ad-a223-7fff5b9c7aee', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.493', 'change', 'product.create', '01a2c236-420e-735d-9e13-4acd4a6f137f', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'PRODUCT.CREATE
01A2C236-420E-735D-9E13-4ACD4A6F137F
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4245-75c6-906e-1179c638c528', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.541', 'change', 'product.update', '01a2c236-420e-735d-9e13-4acd4a6f137f', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'archived', NULL, NULL, 'PRODUCT.UPDATE
01A2C236-420E-735D-9E13-4ACD4A6F137F
ARCHIVED
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-425e-72bd-ab99-b63a164c7b0b', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.566', 'change', 'account.create', '01a2c236-425c-70c8-a884-5aea47b706f1', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'ACCOUNT.CREATE
01A2C236-425C-70C8-A884-5AEA47B706F1
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-594e-73d9-8c4b-8433bc13931f', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:11.438', 'access', 'member.enrol', '01a2c236-591f-71a9-a2a5-dd1c80331b38', '01a2c236-591f-71a9-a2a5-dd1c80331b38', 'Ann Lee', NULL, NULL, false, false, 'Ann Lee', NULL, NULL, 'MEMBER.ENROL
01A2C236-591F-71A9-A2A5-DD1C80331B38
ANN LEE
ANN LEE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-595c-73eb-adb9-46753fd81afe', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:11.452', 'access', 'member.map-groups', '01a2c236-591f-71a9-a2a5-dd1c80331b38', '01a2c236-591f-71a9-a2a5-dd1c80331b38', 'Ann Lee', NULL, NULL, false, false, 'Ann Lee', '{"mappedRoles":[]}', '{"mappedRoles":["viewer"]}', 'MEMBER.MAP-GROUPS
01A2C236-591F-71A9-A2A5-DD1C80331B38
ANN LEE
ANN LEE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-596d-7071-becb-30b38ae12d83', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:11.469', 'sign-in', 'sign-in', '01a2c236-591f-71a9-a2a5-dd1c80331b38', '01a2c236-591f-71a9-a2a5-dd1c80331b38', 'Ann Lee', NULL, NULL, false, false, 'directory', NULL, NULL, 'SIGN-IN
01A2C236-591F-71A9-A2A5-DD1C80331B38
DIRECTORY
ANN LEE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6da3-70b3-a01b-4dd917982c8d', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.643', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6dd6-7362-9371-f8abd6796df3', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.694', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-735b-75f8-a2f7-afd5dc3322f0', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:18.107', 'refusal', 'GET feedback', 'acme', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', NULL, NULL, false, false, '403 feedback.view', NULL, NULL, 'GET FEEDBACK
ACME
403 FEEDBACK.VIEW
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-42b3-7289-abbc-80bfbfe6bedc', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.651', 'change', 'statement.create', '019d224a-7c00-730e-9851-4178023a2938', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'STATEMENT.CREATE
019D224A-7C00-730E-9851-4178023A2938
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4352-76cf-b30c-89d973d585f1', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.811', 'access', 'member.update', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Tomás Silva', '{"active":true,"roles":["member","buyer","retired"],"grants":[],"denies":[],"claims":[],"categoryIds":[],"accountIds":[]}', '{"active":true,"roles":["member","buyer","retired"],"grants":["person:view:chain"],"denies":["product:create"],"claims":[],"categoryIds":[],"accountIds":["01a2c236-425c-70c8-a884-5aea47b706f1"]}', 'MEMBER.UPDATE
01A2C236-2BD2-77FD-B5DA-BA62E1A45481
TOMAS SILVA
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-43ff-75cf-9dd8-48a1436b5f45', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:05.983', 'access', 'member.update', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Zoë Park', '{"active":true,"roles":["member"],"grants":[],"denies":[],"claims":[],"categoryIds":[],"accountIds":[]}', '{"active":true,"roles":["member"],"grants":["product:edit:category"],"denies":[],"claims":[{"type":"key","value":"four à pain"}],"categoryIds":["01a2c236-4158-74aa-b156-a4bc48c3e160"],"accountIds":[]}', 'MEMBER.UPDATE
01A2C236-30F0-705E-B0CB-09D4CCA0E60E
ZOE PARK
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4469-712f-bc39-623d53516aca', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.089', 'change', 'person.update', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'phone, jobTitle, managerId, birthDate, contractEnd, salaryCents', NULL, NULL, 'PERSON.UPDATE
01A2C236-2BD2-77FD-B5DA-BA62E1A45481
PHONE, JOBTITLE, MANAGERID, BIRTHDATE, CONTRACTEND, SALARYCENTS
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-44ae-752f-a9ee-36ff044b6fae', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.158', 'change', 'person.update', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'managerId, birthDate', NULL, NULL, 'PERSON.UPDATE
01A2C236-30F0-705E-B0CB-09D4CCA0E60E
MANAGERID, BIRTHDATE
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-44e0-734a-8e81-39555cf66cdd', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.208', 'change', 'person.update', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'managerId', NULL, NULL, 'PERSON.UPDATE
01A2C236-3598-7566-AB54-39ACC440528D
MANAGERID
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-451a-73de-86a4-c4500c5b120c', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.266', 'change', 'order.create', '01a2c236-4509-71ef-846f-b992a83ccc5d', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', NULL, NULL, false, false, '', NULL, NULL, 'ORDER.CREATE
01A2C236-4509-71EF-846F-B992A83CCC5D
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4564-7358-ab0f-1158acc04322', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.34', 'change', 'order.create', '01a2c236-455a-75be-87de-fdbc72a7b979', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'ORDER.CREATE
01A2C236-455A-75BE-87DE-FDBC72A7B979
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-45a5-711f-864d-33d8508169b8', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.405', 'change', 'order.approve', '01a2c236-455a-75be-87de-fdbc72a7b979', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'status, approvedById', NULL, NULL, 'ORDER.APPROVE
01A2C236-455A-75BE-87DE-FDBC72A7B979
STATUS, APPROVEDBYID
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-45e6-751b-b7b0-aeb0748ebca8', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.47', 'change', 'order.create', '01a2c236-45db-76c3-9384-d79b7d279a64', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, '', NULL, NULL, 'ORDER.CREATE
01A2C236-45DB-76C3-9384-D79B7D279A64
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-461a-7324-b988-e53ef522a8e7', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.522', 'change', 'order.reject', '01a2c236-45db-76c3-9384-d79b7d279a64', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'status', NULL, NULL, 'ORDER.REJECT
01A2C236-45DB-76C3-9384-D79B7D279A64
STATUS
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4660-73f0-9550-d342c487825c', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.593', 'change', 'post.create', '01a2c236-464d-70dc-b0db-ba2675dd0370', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'POST.CREATE
01A2C236-464D-70DC-B0DB-BA2675DD0370
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-469a-71ae-97fa-4370dee2f479', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.65', 'change', 'post.create', '01a2c236-468c-760d-b50d-13efb2045ced', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', NULL, NULL, false, false, '', NULL, NULL, 'POST.CREATE
01A2C236-468C-760D-B50D-13EFB2045CED
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-46cf-770c-8320-9a9ef20a5353', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.703', 'access', 'room.share', '01a2c236-46be-707d-bb9a-ac1cdf637a99', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'Who may enter a room', '{"participantIds":[],"key":null}', '{"participantIds":["01a2c236-2bd2-77fd-b5da-ba62e1a45481","01a2c236-3abd-7707-90fa-35c8bdeaf309"],"key":"a new key"}', 'ROOM.SHARE
01A2C236-46BE-707D-BB9A-AC1CDF637A99
WHO MAY ENTER A ROOM
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-46d5-70d9-8acf-d785200f02fd', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.709', 'change', 'room.create', '01a2c236-46be-707d-bb9a-ac1cdf637a99', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'ROOM.CREATE
01A2C236-46BE-707D-BB9A-AC1CDF637A99
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4718-72d8-bf40-abc878faa620', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.776', 'change', 'message.create', '01a2c236-4711-76db-8887-8ccaa10f8bf2', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'MESSAGE.CREATE
01A2C236-4711-76DB-8887-8CCAA10F8BF2
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4754-76e4-876e-b5066f68973e', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.836', 'change', 'message.create', '01a2c236-474c-77d3-936a-9e710cc4e09e', '01a2c236-3abd-7707-90fa-35c8bdeaf309', 'Sam Oke', NULL, NULL, false, false, '', NULL, NULL, 'MESSAGE.CREATE
01A2C236-474C-77D3-936A-9E710CC4E09E
SAM OKE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4790-71cd-a975-260dcb644b7e', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.896', 'change', 'feedback.create', '01a2c236-4785-71cb-a53d-69010ec7f757', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, '', NULL, NULL, 'FEEDBACK.CREATE
01A2C236-4785-71CB-A53D-69010EC7F757
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-47ca-704d-87e2-63d8c332f3fd', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:06.954', 'access', 'route-rule.create', '01a2c236-47c7-7204-b2f1-b4e8bda642e4', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'GET categories', NULL, '{"method":"GET","path":"categories","roles":["owner","buyer"]}', 'ROUTE-RULE.CREATE
01A2C236-47C7-7204-B2F1-B4E8BDA642E4
GET CATEGORIES
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4805-743c-be5b-d1c517533ddd', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:07.013', 'access', 'settings.update', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Café Añejo', '{"name":"Café Añejo","brandColor":"#4f46e5","publicPosts":false,"confirmSensitive":false}', '{"name":"Café Añejo","brandColor":"#0f766e","publicPosts":false,"confirmSensitive":false}', 'SETTINGS.UPDATE
01A2C236-2190-740B-A813-FC5D3C8C4D69
CAFE ANEJO
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4856-750c-b2bb-84c0582844fc', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:07.094', 'change', 'logo.update', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'LOGO.UPDATE
01A2C236-2190-740B-A813-FC5D3C8C4D69
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-48fa-71c8-903c-30349a5f53e3', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:07.258', 'access', 'team.create', '01a2c236-48d1-74a9-9892-1b90de94c1fa', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Kitchen', NULL, '{"name":"Kitchen","parentId":null,"memberIds":[],"roles":["baker"]}', 'TEAM.CREATE
01A2C236-48D1-74A9-9892-1B90DE94C1FA
KITCHEN
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-494f-724a-94b9-67f2c426a6dc', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:07.343', 'access', 'team.create', '01a2c236-4936-72e8-b10e-0afefca6dc44', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Pâtisserie', NULL, '{"name":"Pâtisserie","parentId":"01a2c236-48d1-74a9-9892-1b90de94c1fa","memberIds":["01a2c236-30f0-705e-b0cb-09d4cca0e60e"],"roles":[]}', 'TEAM.CREATE
01A2C236-4936-72E8-B10E-0AFEFCA6DC44
PATISSERIE
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4a00-77b7-a4a7-6c148dc59aa3', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:07.52', 'change', 'folder.create', '01a2c236-49ee-752a-a047-ccc1b6942367', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'FOLDER.CREATE
01A2C236-49EE-752A-A047-CCC1B6942367
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4a93-71db-982d-284b6aa2f8ca', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:07.667', 'change', 'folder.create', '01a2c236-4a8a-763a-81e8-77330dab3b34', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'FOLDER.CREATE
01A2C236-4A8A-763A-81E8-77330DAB3B34
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4aed-72de-8af8-8fd9349f448e', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:07.757', 'change', 'folder.create', '01a2c236-4ad5-71c9-95cb-760c7b80dcfb', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'FOLDER.CREATE
01A2C236-4AD5-71C9-95CB-760C7B80DCFB
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4b30-77fe-8c9b-13b42c467a87', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:07.824', 'change', 'folder.create', '01a2c236-4b25-728d-acb1-c970447cb5be', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'FOLDER.CREATE
01A2C236-4B25-728D-ACB1-C970447CB5BE
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4b89-747d-9115-d8e608932b25', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:07.913', 'change', 'document.create', '01a2c236-4b6d-74ad-b953-cf145fec95e3', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'DOCUMENT.CREATE
01A2C236-4B6D-74AD-B953-CF145FEC95E3
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4c50-709c-9b67-08fa4cd9c968', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:08.114', 'change', 'document.create', '01a2c236-4c43-71dd-bdf8-6f40d2f6f563', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'DOCUMENT.CREATE
01A2C236-4C43-71DD-BDF8-6F40D2F6F563
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4caa-71fa-822e-a709fd7d2249', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:08.202', 'change', 'document.create', '01a2c236-4ca6-707d-84cd-167bb3722dc1', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'DOCUMENT.CREATE
01A2C236-4CA6-707D-84CD-167BB3722DC1
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4cca-7442-8d43-5524e22a1f8c', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:08.234', 'change', 'document.create', '01a2c236-4cc5-70a2-a639-f878ad89462f', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'DOCUMENT.CREATE
01A2C236-4CC5-70A2-A639-F878AD89462F
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4cf4-75bc-8edd-5558301f5cf4', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:08.276', 'change', 'folder.create', '01a2c236-4cea-70d2-b0e6-d9f964dae523', '01a2c236-3f69-71ad-9219-478b7b064765', 'Gil Gone', NULL, NULL, false, false, '', NULL, NULL, 'FOLDER.CREATE
01A2C236-4CEA-70D2-B0E6-D9F964DAE523
GIL GONE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4d31-731a-8946-3e61b8670e57', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:08.337', 'change', 'document.create', '01a2c236-4d28-779a-875a-6a531ec86b9d', '01a2c236-3f69-71ad-9219-478b7b064765', 'Gil Gone', NULL, NULL, false, false, '', NULL, NULL, 'DOCUMENT.CREATE
01A2C236-4D28-779A-875A-6A531EC86B9D
GIL GONE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4d93-729e-9563-7b5a775ffcf0', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:08.435', 'access', 'folder.lock', '01a2c236-4ad5-71c9-95cb-760c7b80dcfb', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'Whether a folder is locked', '{"locked":false}', '{"locked":true}', 'FOLDER.LOCK
01A2C236-4AD5-71C9-95CB-760C7B80DCFB
WHETHER A FOLDER IS LOCKED
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4df2-7339-94c6-6d6e42737b82', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:08.53', 'access', 'share.create', '01a2c236-49ee-752a-a047-ccc1b6942367', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'Who may open a folder', NULL, '{"teamId":"01a2c236-48d1-74a9-9892-1b90de94c1fa","level":"editor"}', 'SHARE.CREATE
01A2C236-49EE-752A-A047-CCC1B6942367
WHO MAY OPEN A FOLDER
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4e8f-7381-b2a2-f44782439b0d', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:08.687', 'access', 'share.create', '01a2c236-4ca6-707d-84cd-167bb3722dc1', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'Who may open a document', NULL, '{"everyone":true,"level":"viewer"}', 'SHARE.CREATE
01A2C236-4CA6-707D-84CD-167BB3722DC1
WHO MAY OPEN A DOCUMENT
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4f7d-733e-93e2-d4df2f9f786b', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:08.925', 'access', 'share.create', '01a2c236-4ca6-707d-84cd-167bb3722dc1', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'Who may open a document', NULL, '{"userId":"01a2c236-30f0-705e-b0cb-09d4cca0e60e","level":"manager"}', 'SHARE.CREATE
01A2C236-4CA6-707D-84CD-167BB3722DC1
WHO MAY OPEN A DOCUMENT
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-4ff0-7724-b827-a73c14a0767f', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:09.04', 'access', 'share.create', '01a2c236-4cc5-70a2-a639-f878ad89462f', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'Who may open a document', NULL, '{"userId":"01a2c236-3598-7566-ab54-39acc440528d","level":"viewer","expiresAt":"2026-12-29T14:30:00.000Z"}', 'SHARE.CREATE
01A2C236-4CC5-70A2-A639-F878AD89462F
WHO MAY OPEN A DOCUMENT
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5071-740c-b552-510cde332b65', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:09.169', 'access', 'link.create', '01a2c236-4ca6-707d-84cd-167bb3722dc1', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', NULL, NULL, false, false, 'A link to a document', NULL, '{"linkId":"01a2c236-5059-70f0-a5e2-257113f12129","expiresAt":null}', 'LINK.CREATE
01A2C236-4CA6-707D-84CD-167BB3722DC1
A LINK TO A DOCUMENT
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-50de-74cb-8076-332fdee9dc0d', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:09.278', 'access', 'link.create', '01a2c236-4b6d-74ad-b953-cf145fec95e3', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'A link to a document', NULL, '{"linkId":"01a2c236-50d6-7472-9997-71253eee52d2","expiresAt":"2026-12-29T15:30:00.000Z"}', 'LINK.CREATE
01A2C236-4B6D-74AD-B953-CF145FEC95E3
A LINK TO A DOCUMENT
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5147-702d-9ab2-59c6365dbdb0', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:09.383', 'access', 'member.disown', '01a2c236-3f69-71ad-9219-478b7b064765', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'The folders and documents of a member who has left', '{"ownerId":"01a2c236-3f69-71ad-9219-478b7b064765","folders":1,"documents":1}', '{"ownerId":null,"folders":1,"documents":1}', 'MEMBER.DISOWN
01A2C236-3F69-71AD-9219-478B7B064765
THE FOLDERS AND DOCUMENTS OF A MEMBER WHO HAS LEFT
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-516a-7149-9359-1cefc1e1ce5d', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:09.418', 'access', 'member.delete', '01a2c236-3f69-71ad-9219-478b7b064765', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Gil Gone', '{"active":true,"roles":["member"],"grants":[],"denies":[],"claims":[],"categoryIds":[],"accountIds":[],"roomIds":[],"tokenIds":[]}', NULL, 'MEMBER.DELETE
01A2C236-3F69-71AD-9219-478B7B064765
GIL GONE
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-51c7-7165-95a1-2b80a15d2c7c', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:09.511', 'access', 'member.update', '01a2c236-3abd-7707-90fa-35c8bdeaf309', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Sam Oke', '{"active":true,"roles":["editor"],"grants":[],"denies":[],"claims":[],"categoryIds":[],"accountIds":[]}', '{"active":false,"roles":["editor"],"grants":[],"denies":[],"claims":[],"categoryIds":[],"accountIds":[]}', 'MEMBER.UPDATE
01A2C236-3ABD-7707-90FA-35C8BDEAF309
SAM OKE
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5236-738a-abdb-2a788f1067e6', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:09.622', 'access', 'access-request.create', '01a2c236-5216-7509-bd72-ebe86ac4595d', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, 'manager for Lea Ver', NULL, '{"role":"manager","minutes":30,"reason":"Lapsed","status":"pending"}', 'ACCESS-REQUEST.CREATE
01A2C236-5216-7509-BD72-EBE86AC4595D
MANAGER FOR LEA VER
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-52ca-73b9-a825-de499325cd91', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:09.77', 'access', 'access-request.approve', '01a2c236-5216-7509-bd72-ebe86ac4595d', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'manager for Lea Ver', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"manager","status":"pending","until":null}', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"manager","status":"approved","until":"2026-12-29T09:30:00.000Z"}', 'ACCESS-REQUEST.APPROVE
01A2C236-5216-7509-BD72-EBE86AC4595D
MANAGER FOR LEA VER
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5339-701f-95f3-eac1f3b2d332', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:09.881', 'access', 'access-request.create', '01a2c236-5325-7522-868c-03bd27b2a824', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, 'admin for Lea Ver', NULL, '{"role":"admin","minutes":30,"reason":"Rejected","status":"pending"}', 'ACCESS-REQUEST.CREATE
01A2C236-5325-7522-868C-03BD27B2A824
ADMIN FOR LEA VER
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-53c9-72ab-9b7b-d95e6c05f413', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:10.025', 'access', 'access-request.reject', '01a2c236-5325-7522-868c-03bd27b2a824', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'admin for Lea Ver', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"admin","status":"pending","until":null}', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"admin","status":"rejected","until":null}', 'ACCESS-REQUEST.REJECT
01A2C236-5325-7522-868C-03BD27B2A824
ADMIN FOR LEA VER
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5416-71bb-b7f2-032b9dfe2612', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:10.102', 'access', 'access-request.create', '01a2c236-5402-7513-aa63-a30a19e00be6', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, 'editor for Lea Ver', NULL, '{"role":"editor","minutes":30,"reason":"Withdrawn","status":"pending"}', 'ACCESS-REQUEST.CREATE
01A2C236-5402-7513-AA63-A30A19E00BE6
EDITOR FOR LEA VER
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-54cb-7428-a647-32f96e3cc283', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:10.284', 'access', 'access-request.delete', '01a2c236-5402-7513-aa63-a30a19e00be6', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, 'editor for Lea Ver', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"editor","status":"pending","until":null}', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"editor","status":"withdrawn","until":null}', 'ACCESS-REQUEST.DELETE
01A2C236-5402-7513-AA63-A30A19E00BE6
EDITOR FOR LEA VER
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-552a-739d-9025-d1ae45aca1a5', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:10.378', 'access', 'access-request.create', '01a2c236-550e-723f-8fbc-6f6c86ec08e9', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, 'supervisor for Lea Ver', NULL, '{"role":"supervisor","minutes":600,"reason":"Ended","status":"pending"}', 'ACCESS-REQUEST.CREATE
01A2C236-550E-723F-8FBC-6F6C86EC08E9
SUPERVISOR FOR LEA VER
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-55dc-75f7-ae64-e3f6722fce48', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:10.556', 'access', 'access-request.approve', '01a2c236-550e-723f-8fbc-6f6c86ec08e9', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'supervisor for Lea Ver', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"supervisor","status":"pending","until":null}', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"supervisor","status":"approved","until":"2026-12-29T19:00:00.000Z"}', 'ACCESS-REQUEST.APPROVE
01A2C236-550E-723F-8FBC-6F6C86EC08E9
SUPERVISOR FOR LEA VER
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-568e-709d-81ad-fa5c7ca3a4da', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:10.734', 'access', 'access-request.delete', '01a2c236-550e-723f-8fbc-6f6c86ec08e9', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'supervisor for Lea Ver', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"supervisor","status":"approved","until":"2026-12-29T19:00:00.000Z"}', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"supervisor","status":"ended","until":"2026-12-29T09:00:00.000Z"}', 'ACCESS-REQUEST.DELETE
01A2C236-550E-723F-8FBC-6F6C86EC08E9
SUPERVISOR FOR LEA VER
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5725-70e8-99e9-487dd2d78737', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:10.885', 'access', 'access-request.create', '01a2c236-5702-7199-b0c7-bc9fd3ea5dcc', '01a2c236-3598-7566-ab54-39acc440528d', 'Lea Ver', NULL, NULL, false, false, 'finance for Lea Ver', NULL, '{"role":"finance","minutes":90,"reason":"Clôture de l''année","status":"pending"}', 'ACCESS-REQUEST.CREATE
01A2C236-5702-7199-B0C7-BC9FD3EA5DCC
FINANCE FOR LEA VER
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-57aa-751e-aae2-244fa8cca065', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:11.018', 'access', 'access-request.approve', '01a2c236-5702-7199-b0c7-bc9fd3ea5dcc', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'finance for Lea Ver', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"finance","status":"pending","until":null}', '{"requesterId":"01a2c236-3598-7566-ab54-39acc440528d","role":"finance","status":"approved","until":"2026-12-29T13:30:00.000Z"}', 'ACCESS-REQUEST.APPROVE
01A2C236-5702-7199-B0C7-BC9FD3EA5DCC
FINANCE FOR LEA VER
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5805-728f-bbbc-3cf2120a6f6f', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:11.109', 'access', 'access-request.create', '01a2c236-57ea-75bf-ac17-35d807dee7bd', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', NULL, NULL, false, false, 'hr for Zoë Park', NULL, '{"role":"hr","minutes":45,"reason":"Pending","status":"pending"}', 'ACCESS-REQUEST.CREATE
01A2C236-57EA-75BF-AC17-35D807DEE7BD
HR FOR ZOE PARK
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5869-764f-b342-e235a527680b', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:11.209', 'access', 'group-mapping.create', '01a2c236-5849-713f-8a02-6b12a0b6c1f2', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'Einkäufer', NULL, '{"group":"Einkäufer","role":"viewer","holderIds":[]}', 'GROUP-MAPPING.CREATE
01A2C236-5849-713F-8A02-6B12A0B6C1F2
EINKAUFER
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5a17-70df-96cd-0a5169b127b3', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:11.639', 'access', 'identity.link', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'Tomás Silva', NULL, '{"subject":"00u2tomas"}', 'IDENTITY.LINK
01A2C236-2BD2-77FD-B5DA-BA62E1A45481
TOMAS SILVA
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5a29-7448-9e5e-6b0201510cbc', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:11.657', 'sign-in', 'sign-in', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'directory', NULL, NULL, 'SIGN-IN
01A2C236-2BD2-77FD-B5DA-BA62E1A45481
DIRECTORY
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5f02-727f-b279-a9f631d66a96', '01a2c236-5efd-77cc-9165-91e924c7c8ac', '2026-12-29 14:31:12.899', 'access', 'organization.create', '01a2c236-5efd-77cc-9165-91e924c7c8ac', '01a2c236-5ea4-7114-a02d-30ae460f9097', 'Omar Haddad', NULL, NULL, false, false, 'Globex', NULL, '{"owner":"Omar Haddad"}', 'ORGANIZATION.CREATE
01A2C236-5EFD-77CC-9165-91E924C7C8AC
GLOBEX
OMAR HADDAD');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5f6e-76ec-b251-03d054427cf6', '01a2c236-5efd-77cc-9165-91e924c7c8ac', '2026-12-29 14:31:13.006', 'change', 'post.create', '01a2c236-5f66-737b-9be5-d61b4ac1dbee', '01a2c236-5ea4-7114-a02d-30ae460f9097', 'Omar Haddad', NULL, NULL, false, false, '', NULL, NULL, 'POST.CREATE
01A2C236-5F66-737B-9BE5-D61B4AC1DBEE
OMAR HADDAD');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-5f92-70fa-821e-d06e2efdb14e', '01a2c236-5efd-77cc-9165-91e924c7c8ac', '2026-12-29 14:31:13.042', 'access', 'settings.update', '01a2c236-5efd-77cc-9165-91e924c7c8ac', '01a2c236-5ea4-7114-a02d-30ae460f9097', 'Omar Haddad', NULL, NULL, false, false, 'Globex', '{"name":"Globex","brandColor":"#4f46e5","publicPosts":false,"confirmSensitive":false}', '{"name":"Globex","brandColor":"#4f46e5","publicPosts":true,"confirmSensitive":true}', 'SETTINGS.UPDATE
01A2C236-5EFD-77CC-9165-91E924C7C8AC
GLOBEX
OMAR HADDAD');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-69a5-76da-a713-29d832377cb7', '01a2c236-5efd-77cc-9165-91e924c7c8ac', '2026-12-29 14:31:15.621', 'access', 'plan.update', '01a2c236-5efd-77cc-9165-91e924c7c8ac', '01a2c236-6136-7640-adb1-ff62be012de4', 'Ruth Root', NULL, NULL, true, false, 'Globex', '{"plan":"unlimited"}', '{"plan":"free"}', 'PLAN.UPDATE
01A2C236-5EFD-77CC-9165-91E924C7C8AC
GLOBEX
RUTH ROOT');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-69ba-7177-82e1-de0023b5491a', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:15.642', 'access', 'plan.update', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-6136-7640-adb1-ff62be012de4', 'Ruth Root', NULL, NULL, true, false, 'Café Añejo', '{"plan":"unlimited"}', '{"plan":"team"}', 'PLAN.UPDATE
01A2C236-2190-740B-A813-FC5D3C8C4D69
CAFE ANEJO
RUTH ROOT');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6a14-7286-8b66-6eacd5cb4a61', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:15.733', 'sign-in', 'sign-in', '01a2c236-1e69-728d-b764-60ab308b61b9', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'password', NULL, NULL, 'SIGN-IN
01A2C236-1E69-728D-B764-60AB308B61B9
PASSWORD
INES DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6abd-73ff-af15-e5725de24a94', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:15.901', 'access', 'view-as.start', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', false, false, 'Zoë Park', NULL, NULL, 'VIEW-AS.START
01A2C236-30F0-705E-B0CB-09D4CCA0E60E
ZOE PARK
INES DUARTE
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6adc-741f-b31c-276ad489904e', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:15.932', 'refusal', 'GET audit', 'acme', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', false, false, '403 audit event.view', NULL, NULL, 'GET AUDIT
ACME
403 AUDIT EVENT.VIEW
INES DUARTE
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6af5-74bb-88b7-9f7fc32e81ab', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:15.957', 'refusal', 'GET posts', 'acme', '01a2c236-5ea4-7114-a02d-30ae460f9097', 'Omar Haddad', NULL, NULL, false, true, '404', NULL, NULL, 'GET POSTS
ACME
404
OMAR HADDAD');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6b1e-777e-8ca5-4ce9ed0c6482', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:15.998', 'access', 'token.create', '01a2c236-6b19-7590-8f86-5f0be1b42f59', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Tomás Silva', NULL, NULL, false, false, 'Café feed', NULL, '{"scopes":["products:read"],"expiresAt":"2026-12-29T16:30:00.000Z"}', 'TOKEN.CREATE
01A2C236-6B19-7590-8F86-5F0BE1B42F59
CAFE FEED
TOMAS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6b8f-7659-b61c-28a94e2e8311', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.111', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6bc2-75f8-9f23-e67d486eaa42', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.162', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6c05-713c-aa81-47b786a26356', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.229', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6c3f-7124-a274-df9beaba2bdd', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.287', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6c72-76d7-8834-0812c5fcc41f', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.338', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6cb1-7229-abd6-4f7edf673d24', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.403', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6ceb-74d3-a299-564a6fda5792', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.46', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-6d4a-70fb-b2d5-86f389f9def7', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:16.554', 'sign-in-failure', 'sign-in', 'sam@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
SAM@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-73de-737a-8929-213fe61f9b8b', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:18.238', 'change', 'feedback.create', '01a2c236-73d3-76de-b708-b5b5e4599391', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Zoë Park', NULL, NULL, false, false, '', NULL, NULL, 'FEEDBACK.CREATE
01A2C236-73D3-76DE-B708-B5B5E4599391
ZOE PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2c236-741a-7419-8425-76a9e58ff18e', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '2026-12-29 14:31:18.298', 'access', 'invitation.create', '01a2c236-7416-73bc-986b-0542fb2c492a', '01a2c236-1e69-728d-b764-60ab308b61b9', 'Inês Duarte', NULL, NULL, false, false, 'joão@example.test', NULL, '{"email":"joão@example.test","roles":["buyer"]}', 'INVITATION.CREATE
01A2C236-7416-73BC-986B-0542FB2C492A
JOAO@EXAMPLE.TEST
INES DUARTE');
INSERT INTO public."Category" VALUES ('01a2c236-4158-74aa-b156-a4bc48c3e160', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'Pâtisserie', 'PATISSERIE', 1);
INSERT INTO public."CategoryGrant" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-4158-74aa-b156-a4bc48c3e160');
INSERT INTO public."Document" VALUES ('01a2c236-4b6d-74ad-b953-cf145fec95e3', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-4a8a-763a-81e8-77330dab3b34', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Bûche de Noël', 'Roll it while it''s warm.', 'BUCHE DE NOEL
ROLL IT WHILE IT''S WARM.', 1);
INSERT INTO public."Document" VALUES ('01a2c236-4c43-71dd-bdf8-6f40d2f6f563', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-4b25-728d-acb1-c970447cb5be', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Old menu', '', 'OLD MENU', 1);
INSERT INTO public."Document" VALUES ('01a2c236-4ca6-707d-84cd-167bb3722dc1', '01a2c236-2190-740b-a813-fc5d3c8c4d69', NULL, '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'House rules', 'Wash your hands.', 'HOUSE RULES
WASH YOUR HANDS.', 1);
INSERT INTO public."Document" VALUES ('01a2c236-4cc5-70a2-a639-f878ad89462f', '01a2c236-2190-740b-a813-fc5d3c8c4d69', NULL, '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Supplier prices', 'Butter is dear.', 'SUPPLIER PRICES
BUTTER IS DEAR.', 1);
INSERT INTO public."Document" VALUES ('01a2c236-4d28-779a-875a-6a531ec86b9d', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-4cea-70d2-b0e6-d9f964dae523', NULL, 'Left behind', '', 'LEFT BEHIND', 2);
INSERT INTO public."Feedback" VALUES ('01a2c236-4785-71cb-a53d-69010ec7f757', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', 'The oven door sticks.', 'THE OVEN DOOR STICKS.', '2026-12-29 14:31:06.885');
INSERT INTO public."Feedback" VALUES ('01a2c236-73d3-76de-b708-b5b5e4599391', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'More light, please.', 'MORE LIGHT, PLEASE.', '2026-12-29 14:31:18.227');
INSERT INTO public."Folder" VALUES ('01a2c236-49ee-752a-a047-ccc1b6942367', '01a2c236-2190-740b-a813-fc5d3c8c4d69', NULL, '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Recettes', false, 'RECETTES', 1);
INSERT INTO public."Folder" VALUES ('01a2c236-4a8a-763a-81e8-77330dab3b34', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-49ee-752a-a047-ccc1b6942367', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Hiver', false, 'HIVER', 1);
INSERT INTO public."Folder" VALUES ('01a2c236-4b25-728d-acb1-c970447cb5be', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-4ad5-71c9-95cb-760c7b80dcfb', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '2025', false, '2025', 1);
INSERT INTO public."Folder" VALUES ('01a2c236-4ad5-71c9-95cb-760c7b80dcfb', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-49ee-752a-a047-ccc1b6942367', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Archive', true, 'ARCHIVE', 2);
INSERT INTO public."Folder" VALUES ('01a2c236-4cea-70d2-b0e6-d9f964dae523', '01a2c236-2190-740b-a813-fc5d3c8c4d69', NULL, NULL, 'Gil''s', false, 'GIL''S', 2);
INSERT INTO public."FolderPath" VALUES ('01a2c236-49ee-752a-a047-ccc1b6942367', '01a2c236-49ee-752a-a047-ccc1b6942367', NULL);
INSERT INTO public."FolderPath" VALUES ('01a2c236-4ad5-71c9-95cb-760c7b80dcfb', '01a2c236-4ad5-71c9-95cb-760c7b80dcfb', NULL);
INSERT INTO public."FolderPath" VALUES ('01a2c236-49ee-752a-a047-ccc1b6942367', '01a2c236-4ad5-71c9-95cb-760c7b80dcfb', NULL);
INSERT INTO public."FolderPath" VALUES ('01a2c236-4a8a-763a-81e8-77330dab3b34', '01a2c236-4a8a-763a-81e8-77330dab3b34', '01a2c236-4b6d-74ad-b953-cf145fec95e3');
INSERT INTO public."FolderPath" VALUES ('01a2c236-49ee-752a-a047-ccc1b6942367', '01a2c236-4a8a-763a-81e8-77330dab3b34', '01a2c236-4b6d-74ad-b953-cf145fec95e3');
INSERT INTO public."FolderPath" VALUES ('01a2c236-4b25-728d-acb1-c970447cb5be', '01a2c236-4b25-728d-acb1-c970447cb5be', '01a2c236-4c43-71dd-bdf8-6f40d2f6f563');
INSERT INTO public."FolderPath" VALUES ('01a2c236-4ad5-71c9-95cb-760c7b80dcfb', '01a2c236-4b25-728d-acb1-c970447cb5be', '01a2c236-4c43-71dd-bdf8-6f40d2f6f563');
INSERT INTO public."FolderPath" VALUES ('01a2c236-49ee-752a-a047-ccc1b6942367', '01a2c236-4b25-728d-acb1-c970447cb5be', '01a2c236-4c43-71dd-bdf8-6f40d2f6f563');
INSERT INTO public."FolderPath" VALUES ('01a2c236-4cea-70d2-b0e6-d9f964dae523', '01a2c236-4cea-70d2-b0e6-d9f964dae523', '01a2c236-4d28-779a-875a-6a531ec86b9d');
INSERT INTO public."GroupMapping" VALUES ('01a2c236-5849-713f-8a02-6b12a0b6c1f2', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'Einkäufer', '01a2c236-219f-730c-b3a9-fa991735878c', 'EINKAUFER
VIEWER');
INSERT INTO public."Identity" VALUES ('http://127.0.0.1:37451/oauth2/default', '00u1ann', '01a2c236-591f-71a9-a2a5-dd1c80331b38', '["Einkäufer"]', 'sub', '2026-12-29 12:00:00', false);
INSERT INTO public."Identity" VALUES ('http://127.0.0.1:37451/oauth2/default', '00u2tomas', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '[]', 'sub', '2026-12-29 12:00:00', false);
INSERT INTO public."Identity" VALUES ('http://127.0.0.1:37451/oauth2/default', '00u3thief', '01a2c236-5a64-7531-a2a3-f71c48d0b650', '[]', 'sub', '2026-12-29 12:00:00', true);
INSERT INTO public."Invitation" VALUES ('01a2c236-7416-73bc-986b-0542fb2c492a', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'f77a58dd9863fd0b5175d4013de2d3f7130784c4b971fc3390e6eae4c5e675f2', 'joão@example.test', 'buyer', '01a2c236-1e69-728d-b764-60ab308b61b9', '2027-01-05 12:00:00', 'JOAO@EXAMPLE.TEST');
INSERT INTO public."Logo" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '\x89504e470d0a1a0a0000000d49484452000000080000000808020000004b6d29dc0000000970485973000003e8000003e801b57b526b0000001149444154089963e02fcbc38a1886960400a5613cc1e9499c120000000049454e44ae426082');
INSERT INTO public."Mail" VALUES ('01a2c236-1eb5-761d-851c-6f266c644c02', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-27c7-700d-b16b-51db662849e9', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2027-01-05 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-2bdc-72e4-846d-fec62759e633', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-2d0b-7787-8e73-c45b332b9503', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2027-01-05 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-3100-702e-9263-33fd9fff6126', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-31dd-76de-a74e-2597800943ba', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2027-01-05 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-359f-7144-bdae-bdae7d34fa3d', '01a2c236-3598-7566-ab54-39acc440528d', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-36f3-73ad-bc81-43e67a36d1f3', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2027-01-05 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-3ac7-76dd-a953-9967bf9145cf', '01a2c236-3abd-7707-90fa-35c8bdeaf309', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-3b9d-77ad-907d-81d88ed4ac0e', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2027-01-05 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-3f79-746f-8379-28b3e90edd23', '01a2c236-3f69-71ad-9219-478b7b064765', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-5261-75bd-89a8-2e7c1cca324f', '01a2c236-3598-7566-ab54-39acc440528d', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-52ce-77d4-a1f7-807e5518e1de', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-535c-74e4-828c-347c25318ff9', '01a2c236-3598-7566-ab54-39acc440528d', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-53d2-764e-831a-ab0b2fc76702', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-5444-7578-a2c7-95f49fa197ae', '01a2c236-3598-7566-ab54-39acc440528d', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-554c-73f4-aaea-6a7727a50831', '01a2c236-3598-7566-ab54-39acc440528d', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-55e9-7108-a50f-99c44146152a', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-569d-7479-96c7-d77bc2692d41', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 09:00:00', '2026-12-30 09:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-5740-75fa-907a-0a55247debf7', '01a2c236-3598-7566-ab54-39acc440528d', NULL, false, 1, NULL, '2026-12-29 12:00:00', '2026-12-30 12:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-57b4-748a-9d46-4de4ba14306e', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, false, 1, NULL, '2026-12-29 12:00:00', '2026-12-30 12:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-5818-719a-a157-59cf10812f21', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', NULL, false, 1, NULL, '2026-12-29 12:00:00', '2026-12-30 12:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-5a69-738f-80f2-986fff3b54a6', '01a2c236-5a64-7531-a2a3-f71c48d0b650', NULL, false, 1, NULL, '2026-12-29 12:00:00', '2026-12-30 12:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-5b5d-7517-be91-7c084dd9c9f6', '01a2c236-5a64-7531-a2a3-f71c48d0b650', NULL, false, 1, NULL, '2026-12-29 12:00:00', '2026-12-29 13:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-5ea9-71fa-8488-56f97828d552', '01a2c236-5ea4-7114-a02d-30ae460f9097', NULL, false, 1, NULL, '2026-12-29 12:00:00', '2026-12-30 12:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-6140-7414-b699-8f8a0dbd980f', '01a2c236-6136-7640-adb1-ff62be012de4', NULL, false, 1, NULL, '2026-12-29 12:00:00', '2026-12-30 12:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-6df3-7156-86b6-b144ccee3a7a', '01a2c236-3598-7566-ab54-39acc440528d', NULL, false, 1, NULL, '2026-12-29 12:00:00', '2026-12-29 13:00:00');
INSERT INTO public."Mail" VALUES ('01a2c236-7416-73bc-986b-0542fb2c492a', '01a2c236-1e69-728d-b764-60ab308b61b9', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2Q0JDLUhTNTEyIiwia2lkIjoiSHV2dmFqTlJhWGQyVUlEbjV5NVRhQlhwdlpwb3JfcW1yZ3BCVXJPWkRsU3dXS3FVMm1pa1llSUlsXzVMQWhJXzg4SllmT0V3LVdPWlF3M3NSeHdiN2cifQ..2tY166uD_cOKrzMhesX-jw.j20n-afIlMC6BKKoptEkdY2PHsKG1Sc0_K6feDMaAwg0-IgFmZPIzTXGZMCGh5v79x5PmCBPXePxNlApvUwOMNGWoq3arqHZDRTmWjj7qDUiWv7OkeI5akwCvrbHEJXnjET4mWH7Q-L_7VRdJ3w6xesrT_TI0cbRtcxw9K-wLb2BMuOLW0QpQAQZ97aLhA7fkEz2QNLHJi4HdkP8DwrG8icaCF_AUg-Y31dI7jz4Ik2JBfhYu92gt8iPhSVHNT_d_dYrsVc4bbIXI0iU_tsPvN2tiMeUKX4_v_9rudoiTynyvb7rF98vNZuut8aAIvQS-c17skO5e1MoCOFHgBUtkAHW8kr7g02iSQRaP_GE81H4cJiCgIARD8UsEU2z9Sr6blQ8WYLJZX4zliXNbzGbQkPupZSjYN3S4WXZi5M-DAlWIyPM5DSwpGHISGs72zKzmpZisFWtXHq7a0A2Q8IA49y6GzWJW6wX3mbxGhpR20aGdPKogVPt8xCPghekco0ZgH9HScQ1m5quzUKvTB2XNA.io-LoHOLfzX8ZOg1pxHxfH4IwaDWHXep4bvMWF2C1jg', false, 1, '2026-12-29 12:00:02', '2026-12-29 12:00:00', '2027-01-05 12:00:00');
INSERT INTO public."MappedRole" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-591f-71a9-a2a5-dd1c80331b38', '01a2c236-5849-713f-8a02-6b12a0b6c1f2');
INSERT INTO public."MemberRole" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', '01a2c236-21a0-77cb-b7ba-14858b8b552f');
INSERT INTO public."MemberRole" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-219f-730c-b3a9-fecaf1c1529e');
INSERT INTO public."MemberRole" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-2672-701e-b811-3c0c674a158b');
INSERT INTO public."MemberRole" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-2725-712d-b768-a3b1482a3536');
INSERT INTO public."MemberRole" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-219f-730c-b3a9-fecaf1c1529e');
INSERT INTO public."MemberRole" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-219f-730c-b3a9-fecaf1c1529e');
INSERT INTO public."MemberRole" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3abd-7707-90fa-35c8bdeaf309', '01a2c236-21a0-77cb-b7b9-fcac037902f5');
INSERT INTO public."MemberRole" VALUES ('01a2c236-5efd-77cc-9165-91e924c7c8ac', '01a2c236-5ea4-7114-a02d-30ae460f9097', '01a2c236-5efe-766a-9623-c867fb0fd14f');
INSERT INTO public."Membership" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', true, false, '', '', '[]', NULL, NULL, NULL, NULL, NULL, NULL, '', 1);
INSERT INTO public."Membership" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', true, false, 'person:view:chain', 'product:create', '[]', '+351 21 555 0100', 'Pâtissier', '01a2c236-1e69-728d-b764-60ab308b61b9', '1998-03-01', '2027-06-30', 5890000, 'PATISSIER', 3);
INSERT INTO public."Membership" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', true, false, 'product:edit:category', '', '[{"type":"key","value":"four à pain"}]', NULL, NULL, '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '2010-05-05', NULL, NULL, '', 3);
INSERT INTO public."Membership" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', true, false, '', '', '[]', NULL, NULL, '01a2c236-30f0-705e-b0cb-09d4cca0e60e', NULL, NULL, NULL, '', 2);
INSERT INTO public."Membership" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3abd-7707-90fa-35c8bdeaf309', false, false, '', '', '[]', NULL, NULL, NULL, NULL, NULL, NULL, '', 2);
INSERT INTO public."Membership" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-591f-71a9-a2a5-dd1c80331b38', true, true, '', '', '[]', NULL, NULL, NULL, NULL, NULL, NULL, '', 1);
INSERT INTO public."Membership" VALUES ('01a2c236-5efd-77cc-9165-91e924c7c8ac', '01a2c236-5ea4-7114-a02d-30ae460f9097', true, false, '', '', '[]', NULL, NULL, NULL, NULL, NULL, NULL, '', 1);
INSERT INTO public."Message" VALUES ('01a2c236-4711-76db-8887-8ccaa10f8bf2', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-46be-707d-bb9a-ac1cdf637a99', 1, '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Bonjour', 'BONJOUR', '2026-12-29 14:31:06.769');
INSERT INTO public."Message" VALUES ('01a2c236-474c-77d3-936a-9e710cc4e09e', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-46be-707d-bb9a-ac1cdf637a99', 2, '01a2c236-3abd-7707-90fa-35c8bdeaf309', 'À bientôt', 'A BIENTOT', '2026-12-29 14:31:06.828');
INSERT INTO public."Order" VALUES ('01a2c236-4509-71ef-846f-b992a83ccc5d', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-419d-74fe-afcb-1671a980a5fb', 'Crème brûlée', 650, false, 3, 'pending', NULL, 'CREME BRULEE', 1, '2026-12-29 14:31:06.249');
INSERT INTO public."Order" VALUES ('01a2c236-455a-75be-87de-fdbc72a7b979', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-41cf-7299-b909-8f05b3d71acf', 'Rum baba', 900, true, 2, 'approved', '01a2c236-1e69-728d-b764-60ab308b61b9', 'RUM BABA', 2, '2026-12-29 14:31:06.33');
INSERT INTO public."Order" VALUES ('01a2c236-45db-76c3-9384-d79b7d279a64', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-419d-74fe-afcb-1671a980a5fb', 'Crème brûlée', 650, false, 40, 'rejected', NULL, 'CREME BRULEE', 2, '2026-12-29 14:31:06.459');
INSERT INTO public."Organization" VALUES ('01a2c236-5efd-77cc-9165-91e924c7c8ac', 'globex', 'Globex', true, '#4f46e5', 2, 3, true, 'free');
INSERT INTO public."Organization" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', 'acme', 'Café Añejo', false, '#0f766e', 3, 37, false, 'team');
INSERT INTO public."Participant" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-46be-707d-bb9a-ac1cdf637a99');
INSERT INTO public."Participant" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3abd-7707-90fa-35c8bdeaf309', '01a2c236-46be-707d-bb9a-ac1cdf637a99');
INSERT INTO public."PasswordReset" VALUES ('90a8a3d0824d143481b4d82154ff41826fb78524fd266b3d69b100f9d80909a1', '01a2c236-3598-7566-ab54-39acc440528d', '2026-12-29 13:00:00', true);
INSERT INTO public."Post" VALUES ('01a2c236-464d-70dc-b0db-ba2675dd0370', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Résumé of the week', '100% done.
It''s naïve; \ and 東京 too. 🥐', 'published', 'RESUME OF THE WEEK
100 DONE.
IT''S NAIVE;  AND 東京 TOO. 🥐', 1, '2026-12-29 14:31:06.573');
INSERT INTO public."Post" VALUES ('01a2c236-468c-760d-b50d-13efb2045ced', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'Half an idea', 'Not yet.', 'draft', 'HALF AN IDEA
NOT YET.', 1, '2026-12-29 14:31:06.636');
INSERT INTO public."Post" VALUES ('01a2c236-5f66-737b-9be5-d61b4ac1dbee', '01a2c236-5efd-77cc-9165-91e924c7c8ac', '01a2c236-5ea4-7114-a02d-30ae460f9097', 'Open day', 'All welcome.', 'published', 'OPEN DAY
ALL WELCOME.', 1, '2026-12-29 14:31:12.998');
INSERT INTO public."Product" VALUES ('01a2c236-419d-74fe-afcb-1671a980a5fb', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', '01a2c236-4158-74aa-b156-a4bc48c3e160', 'Crème brûlée', 650, false, false, 'CREME BRULEE', 1);
INSERT INTO public."Product" VALUES ('01a2c236-41cf-7299-b909-8f05b3d71acf', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, 'Rum baba', 900, true, false, 'RUM BABA', 1);
INSERT INTO public."Product" VALUES ('01a2c236-420e-735d-9e13-4acd4a6f137f', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', NULL, 'Old loaf', 100, false, true, 'OLD LOAF', 2);
INSERT INTO public."ReportingPath" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-2bd2-77fd-b5da-ba62e1a45481');
INSERT INTO public."ReportingPath" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', '01a2c236-2bd2-77fd-b5da-ba62e1a45481');
INSERT INTO public."ReportingPath" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-30f0-705e-b0cb-09d4cca0e60e');
INSERT INTO public."ReportingPath" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-30f0-705e-b0cb-09d4cca0e60e');
INSERT INTO public."ReportingPath" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', '01a2c236-30f0-705e-b0cb-09d4cca0e60e');
INSERT INTO public."ReportingPath" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-3598-7566-ab54-39acc440528d', '01a2c236-3598-7566-ab54-39acc440528d');
INSERT INTO public."ReportingPath" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-3598-7566-ab54-39acc440528d');
INSERT INTO public."ReportingPath" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '01a2c236-3598-7566-ab54-39acc440528d');
INSERT INTO public."ReportingPath" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-1e69-728d-b764-60ab308b61b9', '01a2c236-3598-7566-ab54-39acc440528d');
INSERT INTO public."Role" VALUES ('01a2c236-219f-730c-b3a9-fa991735878c', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'viewer', 'Viewer', 'product:view', true, true, 'VIEWER
VIEWER', 1);
INSERT INTO public."Role" VALUES ('01a2c236-219f-730c-b3a9-fecaf1c1529e', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'member', 'Member', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create', true, true, 'MEMBER
MEMBER', 1);
INSERT INTO public."Role" VALUES ('01a2c236-21a0-77cb-b7b9-fcac037902f5', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'editor', 'Editor', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create post:edit:any product:edit:category', true, true, 'EDITOR
EDITOR', 1);
INSERT INTO public."Role" VALUES ('01a2c236-21a0-77cb-b7ba-00af4c495796', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'supervisor', 'Supervisor', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create person:view:team', true, true, 'SUPERVISOR
SUPERVISOR', 1);
INSERT INTO public."Role" VALUES ('01a2c236-21a0-77cb-b7ba-061de2bf7b7e', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'manager', 'Manager', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create person:view:reports order:view:any order:approve product:edit:any', true, true, 'MANAGER
MANAGER', 1);
INSERT INTO public."Role" VALUES ('01a2c236-21a0-77cb-b7ba-0be6c898ba6b', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'hr', 'HR', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create person:view:any person:edit:job', true, true, 'HR
HR', 1);
INSERT INTO public."Role" VALUES ('01a2c236-21a0-77cb-b7ba-0c1ea6cb04b2', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'finance', 'Finance', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create person:view:any person:view:pay person:edit:pay order:view:any account:view:any', true, true, 'FINANCE
FINANCE', 1);
INSERT INTO public."Role" VALUES ('01a2c236-21a0-77cb-b7ba-1398c0f20705', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'admin', 'Admin', 'post:create post:edit:own post:edit:any product:view product:create product:edit:own product:edit:category product:edit:any product:delete order:create order:view:any order:approve person:view:team person:view:reports person:view:chain person:view:any person:view:pay person:edit:job person:edit:pay account:view:any room:create document:create document:manage:any report:contracts member:manage member:view-as role:manage settings:manage token:manage audit:view access:inspect', true, true, 'ADMIN
ADMIN', 1);
INSERT INTO public."Role" VALUES ('01a2c236-21a0-77cb-b7ba-14858b8b552f', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'owner', 'Owner', 'post:create post:edit:own post:edit:any product:view product:create product:edit:own product:edit:category product:edit:any product:delete order:create order:view:any order:approve person:view:team person:view:reports person:view:chain person:view:any person:view:pay person:edit:job person:edit:pay account:view:any room:create document:create document:manage:any report:contracts member:manage member:view-as role:manage settings:manage token:manage audit:view access:inspect', true, true, 'OWNER
OWNER', 1);
INSERT INTO public."Role" VALUES ('01a2c236-24be-721f-92eb-c81f3ba93ef8', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'reader', 'Lecteur', 'audit:view', true, false, 'READER
LECTEUR', 1);
INSERT INTO public."Role" VALUES ('01a2c236-2672-701e-b811-3c0c674a158b', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'buyer', 'Acheteur général', 'product:* order:approve order:view:any', true, false, 'BUYER
ACHETEUR GENERAL', 1);
INSERT INTO public."Role" VALUES ('01a2c236-26d8-70de-adf5-e6dd31990a20', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'baker', 'Boulanger', 'report:contracts', true, false, 'BAKER
BOULANGER', 1);
INSERT INTO public."Role" VALUES ('01a2c236-2725-712d-b768-a3b1482a3536', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'retired', 'Retired', 'settings:manage', false, false, 'RETIRED
RETIRED', 2);
INSERT INTO public."Role" VALUES ('01a2c236-5efe-766a-9623-a8bf7b31ac06', '01a2c236-5efd-77cc-9165-91e924c7c8ac', 'viewer', 'Viewer', 'product:view', true, true, 'VIEWER
VIEWER', 1);
INSERT INTO public."Role" VALUES ('01a2c236-5efe-766a-9623-ac6d8951749f', '01a2c236-5efd-77cc-9165-91e924c7c8ac', 'member', 'Member', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create', true, true, 'MEMBER
MEMBER', 1);
INSERT INTO public."Role" VALUES ('01a2c236-5efe-766a-9623-b2c430be175e', '01a2c236-5efd-77cc-9165-91e924c7c8ac', 'editor', 'Editor', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create post:edit:any product:edit:category', true, true, 'EDITOR
EDITOR', 1);
INSERT INTO public."Role" VALUES ('01a2c236-5efe-766a-9623-b750a23a66e0', '01a2c236-5efd-77cc-9165-91e924c7c8ac', 'supervisor', 'Supervisor', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create person:view:team', true, true, 'SUPERVISOR
SUPERVISOR', 1);
INSERT INTO public."Role" VALUES ('01a2c236-5efe-766a-9623-b9d7b893ad86', '01a2c236-5efd-77cc-9165-91e924c7c8ac', 'manager', 'Manager', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create person:view:reports order:view:any order:approve product:edit:any', true, true, 'MANAGER
MANAGER', 1);
INSERT INTO public."Role" VALUES ('01a2c236-5efe-766a-9623-bc014fc79f52', '01a2c236-5efd-77cc-9165-91e924c7c8ac', 'hr', 'HR', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create person:view:any person:edit:job', true, true, 'HR
HR', 1);
INSERT INTO public."Role" VALUES ('01a2c236-5efe-766a-9623-c13c7dcba280', '01a2c236-5efd-77cc-9165-91e924c7c8ac', 'finance', 'Finance', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create document:create person:view:any person:view:pay person:edit:pay order:view:any account:view:any', true, true, 'FINANCE
FINANCE', 1);
INSERT INTO public."Role" VALUES ('01a2c236-5efe-766a-9623-c649990e5f7c', '01a2c236-5efd-77cc-9165-91e924c7c8ac', 'admin', 'Admin', 'post:create post:edit:own post:edit:any product:view product:create product:edit:own product:edit:category product:edit:any product:delete order:create order:view:any order:approve person:view:team person:view:reports person:view:chain person:view:any person:view:pay person:edit:job person:edit:pay account:view:any room:create document:create document:manage:any report:contracts member:manage member:view-as role:manage settings:manage token:manage audit:view access:inspect', true, true, 'ADMIN
ADMIN', 1);
INSERT INTO public."Role" VALUES ('01a2c236-5efe-766a-9623-c867fb0fd14f', '01a2c236-5efd-77cc-9165-91e924c7c8ac', 'owner', 'Owner', 'post:create post:edit:own post:edit:any product:view product:create product:edit:own product:edit:category product:edit:any product:delete order:create order:view:any order:approve person:view:team person:view:reports person:view:chain person:view:any person:view:pay person:edit:job person:edit:pay account:view:any room:create document:create document:manage:any report:contracts member:manage member:view-as role:manage settings:manage token:manage audit:view access:inspect', true, true, 'OWNER
OWNER', 1);
INSERT INTO public."RoleInclude" VALUES ('01a2c236-2672-701e-b811-3c0c674a158b', '01a2c236-24be-721f-92eb-c81f3ba93ef8');
INSERT INTO public."Room" VALUES ('01a2c236-46be-707d-bb9a-ac1cdf637a99', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'Équipe', 'four à pain', 'EQUIPE', 1);
INSERT INTO public."RouteRule" VALUES ('01a2c236-47c7-7204-b2f1-b4e8bda642e4', '01a2c236-2190-740b-a813-fc5d3c8c4d69', 'GET', 'categories', 'owner buyer', 'GET CATEGORIES
OWNER
BUYER', 1);
INSERT INTO public."Session" VALUES ('fnQiJmgiwKG_VxGGrEMEiIceCEuYWjf0ATKQma-61Iw', '01a2c236-1e69-728d-b764-60ab308b61b9', 'node', false, '2026-12-29 09:00:00', '2027-01-12 09:00:00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('gz3Ct1GoiapZE0k7e50Vr242ui4MJsjeiebBv_j3JrA', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'node', false, '2026-12-29 09:00:00', '2027-01-12 09:00:00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('qtR7R2i74SNRQ6yTVb4Aqz086DbpDWBfO8TjznJKYCc', '01a2c236-3598-7566-ab54-39acc440528d', 'node', false, '2026-12-29 09:00:00', '2027-01-12 09:00:00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('Dbte_ksUBQBbxkCCqSlj2EcNRdgbnywJujwL6npMVvg', '01a2c236-3abd-7707-90fa-35c8bdeaf309', 'node', false, '2026-12-29 09:00:00', '2027-01-12 09:00:00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('6eNOqECBpngCsZ09Ql0BCWVv7T4ApDFDLIEPsBuppKg', '01a2c236-3f69-71ad-9219-478b7b064765', 'node', false, '2026-12-29 09:00:00', '2027-01-12 09:00:00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('4OTSuYF5EkhuEznw2RoegZajdZh4SF6JJe2YnFB9xnk', '01a2c236-591f-71a9-a2a5-dd1c80331b38', 'node', false, '2026-12-29 12:00:00', '2027-01-12 12:00:00', NULL, NULL, NULL, '1970-01-01 00:00:00', NULL);
INSERT INTO public."Session" VALUES ('927tFXwwljPokoUmdFFDRa6dp7iVrGxoCSy3mdgQ_Yo', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'node', false, '2026-12-29 12:00:00', '2027-01-12 12:00:00', NULL, NULL, NULL, '1970-01-01 00:00:00', NULL);
INSERT INTO public."Session" VALUES ('r1K7ZqIlmnkbLealfKLw0Kl9LQ5FPK8gDYR9MtHXVN4', '01a2c236-5ea4-7114-a02d-30ae460f9097', 'node', false, '2026-12-29 12:00:00', '2027-01-12 12:00:00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('VaMHlhA_9Wn6shKy5V3t4U6lIjiHN2BBZo4AWfRy6Kg', '01a2c236-6136-7640-adb1-ff62be012de4', 'node', false, '2026-12-29 12:00:00', '2027-01-12 12:00:00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('sowzvIVpHkrXRC-RnIZbRhQYZypOirVnz-5s7IsoJFQ', '01a2c236-1e69-728d-b764-60ab308b61b9', 'node', false, '2026-12-29 12:00:00', '2027-01-12 12:00:00', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '2026-12-29 12:30:00', NULL, NULL);
INSERT INTO public."Share" VALUES ('01a2c236-4de8-70a6-86c8-e73d531ce5bd', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-49ee-752a-a047-ccc1b6942367', NULL, NULL, '01a2c236-48d1-74a9-9892-1b90de94c1fa', false, 'editor', 1, NULL);
INSERT INTO public."Share" VALUES ('01a2c236-4e8d-75eb-976a-0123cc95ca69', '01a2c236-2190-740b-a813-fc5d3c8c4d69', NULL, '01a2c236-4ca6-707d-84cd-167bb3722dc1', NULL, NULL, true, 'viewer', 1, NULL);
INSERT INTO public."Share" VALUES ('01a2c236-4f78-75ca-9c63-f80b29c44d89', '01a2c236-2190-740b-a813-fc5d3c8c4d69', NULL, '01a2c236-4ca6-707d-84cd-167bb3722dc1', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', NULL, false, 'manager', 1, NULL);
INSERT INTO public."Share" VALUES ('01a2c236-4feb-77be-ae8f-15eb92b74877', '01a2c236-2190-740b-a813-fc5d3c8c4d69', NULL, '01a2c236-4cc5-70a2-a639-f878ad89462f', '01a2c236-3598-7566-ab54-39acc440528d', NULL, false, 'viewer', 1, '2026-12-29 14:30:00');
INSERT INTO public."ShareLink" VALUES ('01a2c236-5059-70f0-a5e2-257113f12129', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-4ca6-707d-84cd-167bb3722dc1', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'a6e60e74d356b223f0aa17bacf5d38d105aeebe1ba04536b9a92ebee409d5e10', NULL);
INSERT INTO public."ShareLink" VALUES ('01a2c236-50d6-7472-9997-71253eee52d2', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-4b6d-74ad-b953-cf145fec95e3', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', '693dbe7e52994232b99940b4e7aedf1e2cd20371934af71078c722220a4d915f', '2026-12-29 15:30:00');
INSERT INTO public."Statement" VALUES ('019d224a-7c00-730e-9851-4178023a2938', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-425c-70c8-a884-5aea47b706f1', '2026-03-25', 'Jalapeños', -1250, 'JALAPENOS');
INSERT INTO public."Submission" VALUES ('b1f343b27d25431a7dcdbd4fb6632e447b8c87b9c28b102eec0041e788a6b7eb', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2Q0JDLUhTNTEyIiwia2lkIjoieUxRSEU4RkVaSUFqSDhNOVBoaXdrUHdUMTFHVUpGR2tGcmg4endVMmgwNVkxTkVFbFZGTDg3SG1pU0lyM29zRHpKLXZuWkhLWTZzUVpNdERpSDZwV0EifQ..Ku8fqn3rR-GkgPNZ-PCxVA.SGao1CfHhVjI6XULaKH_soK3frrDTUJMS9sGzbyqYYaZCq8rKn_TpfelMArcZGMhPiavP2db448bdguD7ipEPMQ_JjnhCS_TTeLncCWj8heNkaoekF0IvkBFpExi9sAKsl58nv3V7W3GmxKaTuoTBFq5c8Cvl4Sz7qfqnOU1lF2sJawGOAyjk5c6ezxwzGk2gA_Ee-fI3z5pmgvn2gwNkXkNxCyscx4HhFDx1CAWijBV3Dw2wjMw60NPy9zWOGizJomUxJGPDf8nDnFrqBMtbjk_78KzpkCOBTYyhNm4skVvdafh2F4MYYy3-HwFLluvDhAsxfvcRW3DoIW78VOhaRwU56D0nqz2XIDF4x1xrhk4OlRxntAIV_dkvuUxpc0fV_mx69qmFQ9PmrzPL63bmsAAIzl5KISMb_tAHezqAHdeYo-Vxu6_80GY_W7WZKfieixhzcYhaBTewR5Y7r0jdjbJ-Bae0n4_FiuFQhysk5JgCVS-o4g2gW1E3rabSDAA.gg3VtY2zDQ3FFtXXLH0tt1RRuthOvwet6lljKdVeUao', '2026-12-29 14:41:18.221');
INSERT INTO public."Team" VALUES ('01a2c236-48d1-74a9-9892-1b90de94c1fa', '01a2c236-2190-740b-a813-fc5d3c8c4d69', NULL, 'Kitchen', 'KITCHEN', 1);
INSERT INTO public."Team" VALUES ('01a2c236-4936-72e8-b10e-0afefca6dc44', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-48d1-74a9-9892-1b90de94c1fa', 'Pâtisserie', 'PATISSERIE', 1);
INSERT INTO public."TeamMember" VALUES ('01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', '01a2c236-4936-72e8-b10e-0afefca6dc44');
INSERT INTO public."TeamPath" VALUES ('01a2c236-48d1-74a9-9892-1b90de94c1fa', '01a2c236-48d1-74a9-9892-1b90de94c1fa');
INSERT INTO public."TeamPath" VALUES ('01a2c236-4936-72e8-b10e-0afefca6dc44', '01a2c236-4936-72e8-b10e-0afefca6dc44');
INSERT INTO public."TeamPath" VALUES ('01a2c236-48d1-74a9-9892-1b90de94c1fa', '01a2c236-4936-72e8-b10e-0afefca6dc44');
INSERT INTO public."TeamRole" VALUES ('01a2c236-48d1-74a9-9892-1b90de94c1fa', '01a2c236-26d8-70de-adf5-e6dd31990a20');
INSERT INTO public."Throttle" VALUES ('d758958b4c62d80325023479e6d30b0e50377243d2cd704bbfaa278600396778', 0, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('0428f5e33ebdc07ba551f9bd0ae2d319e39a860661e88b025ce6660e091129f8', 4, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('07c9bc8f6e680ef3a1bef53ceb5de512aca0e4e5ac8c5be286dd14f68a5c4e01', 0, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('1edd6754a44cacaed63421aae7e9fbe86543801735334acaff5ecc5bede2cd63', 0, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('b06ba21613c0646aedd8b77a1ba2021952ffb080c6ae86c32bbb6cbef3132009', 0, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('f40f44fe1d870ca7f9f845d2bc9594c71bd8ecffee1d4e3d395d37c827c905da', 0, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('6e57bff0fce0e4baca287bc79c28fc2ef2d093baf990c76bb92a0a4b9bd97ab5', 0, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('b067e5ce2f16d75c478bae39cba6078ecaeab29f5156f86d1a78b201970f81ac', 0, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('fa2d5f834e24b987c5ae9a76f4e15e3cd6660f3b501c22ede1cd315e2a3ed13d', 1, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('9c04c0a6748be11523ba9b787202301774b1c3a3705e6a1b7b8f6437a40a1124', 0, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('33bc9e7374d5ed8d3f41f4800127eab31d6ff8ddfc1d5579749850a61e64ef6b', 10, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('12a0955ae3596a31c80df8562657f0506fdf57512f24e0c209495e307149a56e', 10, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('a15c9f518da60f6e69e3d5c2f986dc42fec4073cccab1817934a5ca28f03753d', 10, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('9a2a847405186941e9d10b318c74e7e17bda74e709d0dfea7c8a090d1eec4fc6', 1, '2026-12-29 12:15:00');
INSERT INTO public."Throttle" VALUES ('a59d70014e689656954f6887ad6f9443ec8f96e38a65f2415c03bebcbd8ff609', 2, '2026-12-29 12:15:00');
INSERT INTO public."Token" VALUES ('01a2c236-6b19-7590-8f86-5f0be1b42f59', '01a2c236-2190-740b-a813-fc5d3c8c4d69', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'b953cb0888939079ceef6a7aad46155970d44faa196735bd3883931bb01f8ed6', 'Café feed', 'products:read', '2026-12-29 16:30:00', '2026-12-29 12:00:00', 'CAFE FEED');
INSERT INTO public."Upgrade" VALUES ('search without accents');
INSERT INTO public."Upgrade" VALUES ('clean email addresses');
INSERT INTO public."Upgrade" VALUES ('drop deleted roles from invitations');
INSERT INTO public."Upgrade" VALUES ('pass on the rooms of past members');
INSERT INTO public."Upgrade" VALUES ('trace reporting lines');
INSERT INTO public."Upgrade" VALUES ('keep wildcards from covering new permissions');
INSERT INTO public."User" VALUES ('01a2c236-1e69-728d-b764-60ab308b61b9', 'ines@example.test', 'Inês Duarte', 'INES DUARTE', 'INES@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$iXusF4ifBNFryT8tHUwfsQ$vy2jNWYb81WOy/ANWWqBXzrnqiu1UTsYXPUkON2P7ww', false, false, '2026-12-29 14:30:56.361', false);
INSERT INTO public."User" VALUES ('01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'tomas@example.test', 'Tomás Silva', 'TOMAS SILVA', 'TOMAS@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$t4x/pypbkAsyz8Nsw29eTA$hN1A4fxh5N/m2VQd2r5M1Zsb9mPQEpJ5fUdnmw9dDrI', false, false, '2026-12-29 14:30:59.794', false);
INSERT INTO public."User" VALUES ('01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'zoe@example.test', 'Zoë Park', 'ZOE PARK', 'ZOE@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$bjOm6FA60jiQQz5w/VSKCw$j3exvR1j7okpwsez9Obi6r4432YnVWMqpqs2uycb6ug', false, false, '2026-12-29 14:31:01.104', false);
INSERT INTO public."User" VALUES ('01a2c236-3598-7566-ab54-39acc440528d', 'lea@example.test', 'Lea Ver', 'LEA VER', 'LEA@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$mcOiubqNDy7fnjAFQk1e0A$jQjFhvZeiaIkmJBv+zJrQeDbuasB8SMmTQsbFx/byTc', false, false, '2026-12-29 14:31:02.296', false);
INSERT INTO public."User" VALUES ('01a2c236-3abd-7707-90fa-35c8bdeaf309', 'sam@example.test', 'Sam Oke', 'SAM OKE', 'SAM@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$OjZMwWPblPWB/F4+0d8kSw$0Zvl9KAT6EeN/0uXHSMcuOgZXZj3MqpV93rzEsVL77E', false, false, '2026-12-29 14:31:03.613', false);
INSERT INTO public."User" VALUES ('01a2c236-3f69-71ad-9219-478b7b064765', 'gil@example.test', 'Gil Gone', 'GIL GONE', 'GIL@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$BNUVPIUfxJqpCGNNbn3IjA$qtm0TAQz2ck6j/gda0vZKUgUOvht/L5xXWVSrr4qaaU', false, false, '2026-12-29 14:31:04.809', false);
INSERT INTO public."User" VALUES ('01a2c236-591f-71a9-a2a5-dd1c80331b38', 'ann@example.test', 'Ann Lee', 'ANN LEE', 'ANN@EXAMPLE.TEST', NULL, false, false, '2026-12-29 14:31:11.391', true);
INSERT INTO public."User" VALUES ('01a2c236-5a64-7531-a2a3-f71c48d0b650', 'pat@example.test', 'Thief', 'THIEF', 'PAT@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$re4V9u7/DsiBWnHPkwoT8g$WX5TzZ37ZAXDG/DGzMBDvAH5Thp3jkc8bkO9x3KUMCM', false, false, '2026-12-29 14:31:11.716', true);
INSERT INTO public."User" VALUES ('01a2c236-5ea4-7114-a02d-30ae460f9097', 'omar@example.test', 'Omar Haddad', 'OMAR HADDAD', 'OMAR@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$lh6NfHkGby0Sa/HkY7jyiw$gRrchTOyKE2chzuM0yOlvLblrefMIEskSqGX5Tbn8ZM', false, false, '2026-12-29 14:31:12.804', false);
INSERT INTO public."User" VALUES ('01a2c236-6136-7640-adb1-ff62be012de4', 'root@example.test', 'Ruth Root', 'RUTH ROOT', 'ROOT@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$0JxstlKuoXD6Z9TaQecjgQ$miH/VLyMyvAfH+PsxmLGy3fFHlziX+8wyr81Djxu+UM', true, false, '2026-12-29 14:31:13.462', false);
INSERT INTO public."Verification" VALUES ('37fe2d8cf991e674bd1ff4bf4690bedbd3a25c00a97cd344c11d482803fadef2', '01a2c236-1e69-728d-b764-60ab308b61b9', 'ines@example.test', '2026-12-30 09:00:00');
INSERT INTO public."Verification" VALUES ('76c8e96b102131b8e3913230a62e736e3763b4185c3c784aa5b553901b877ffb', '01a2c236-2bd2-77fd-b5da-ba62e1a45481', 'tomas@example.test', '2026-12-30 09:00:00');
INSERT INTO public."Verification" VALUES ('eb347e36ff99569b3d2414fa27bf7c3a6b2a0efb9ec6a2348b4f4f649f8be2bf', '01a2c236-30f0-705e-b0cb-09d4cca0e60e', 'zoe@example.test', '2026-12-30 09:00:00');
INSERT INTO public."Verification" VALUES ('729ebc279e5a99909d9119b481befdc61a9065a1ebdc344927b116451621a27e', '01a2c236-3598-7566-ab54-39acc440528d', 'lea@example.test', '2026-12-30 09:00:00');
INSERT INTO public."Verification" VALUES ('823132169a5acf048bd5e96c47a72aa95123adab29c5b0f422049f1da7d5dffa', '01a2c236-3abd-7707-90fa-35c8bdeaf309', 'sam@example.test', '2026-12-30 09:00:00');
INSERT INTO public."Verification" VALUES ('1d18874477eabc270a65c2751f140c1695009d586c15b6bd90fcd2fb3ee0cfe3', '01a2c236-3f69-71ad-9219-478b7b064765', 'gil@example.test', '2026-12-30 09:00:00');
INSERT INTO public."Verification" VALUES ('7779d5326e41bcbac24481f0a915858d29a14e8e89bd190e7015dccfe52b86e8', '01a2c236-5a64-7531-a2a3-f71c48d0b650', 'pat@example.test', '2026-12-30 12:00:00');
INSERT INTO public."Verification" VALUES ('322fa81f15902af9959bcefe1fc0ead1980e5a119a3b49dba12a976826592ffd', '01a2c236-5ea4-7114-a02d-30ae460f9097', 'omar@example.test', '2026-12-30 12:00:00');
INSERT INTO public."Verification" VALUES ('15af5a3c7b2f8d730bcbdb8a96ab42ae13798ed0637876a1c3d995be0fbe3f9b', '01a2c236-6136-7640-adb1-ff62be012de4', 'root@example.test', '2026-12-30 12:00:00');
INSERT INTO public._prisma_migrations VALUES ('b0709399-79ff-4bcb-814c-98e691ed01f6', 'fae8b36edbfe8c4d7b724bda46c1ac402e6411737c4b7f21d5942b65d6b56c79', '2026-12-29 14:30:52.871+00', '20261221060602_init', NULL, NULL, '2026-12-29 14:30:52.54+00', 1);
INSERT INTO public._prisma_migrations VALUES ('6bffc69d-0a17-4b70-870d-21ba0846dfd8', '6326fb9121706eef17ca4e7a7613db9d42672c9ee889ef5557d20ce7de8a0ad8', '2026-12-29 14:30:52.889+00', '20261221060605_append_only_audit', NULL, NULL, '2026-12-29 14:30:52.875+00', 1);
INSERT INTO public._prisma_migrations VALUES ('9b00b277-4906-472b-893d-f80fb0e45e2f', '51c3756e5a16ac70c75140a7284ccc0f0dcfc7dfb702b0c7ddba90559030e08b', '2026-12-29 14:30:52.922+00', '20261223055420_submissions_and_upgrades', NULL, NULL, '2026-12-29 14:30:52.892+00', 1);
INSERT INTO public._prisma_migrations VALUES ('dc3a75be-0b4c-471f-9ad4-be43184c571c', '20cce305c15aed2c43ef12b30090871a7a1cae19b31f47d511a2b24916792670', '2026-12-29 14:30:52.929+00', '20261224121342_participants_by_room', NULL, NULL, '2026-12-29 14:30:52.924+00', 1);
INSERT INTO public._prisma_migrations VALUES ('02958c12-37c9-4c94-8f26-1050d72eb1e3', '6dfd63a549f01c9cd0b1013738bc169fa93c321a0b2795c4e1f13e7b593e116e', '2026-12-29 14:30:53.14+00', '20261224181337_relationships', NULL, NULL, '2026-12-29 14:30:52.932+00', 1);
INSERT INTO public._prisma_migrations VALUES ('0a19a9ca-be8c-4f59-9c31-6d11810d650a', 'b95e675d1fb87564c0c938b3ec37ebc267c6633567cdc296b6b518ffcb893310', '2026-12-29 14:30:53.178+00', '20261224220605_time_and_context', NULL, NULL, '2026-12-29 14:30:53.144+00', 1);
INSERT INTO public._prisma_migrations VALUES ('9d0062ad-ca57-40e8-8a00-47b90312a5ec', '2b7e6d17ae23883191f5a181b5784b0182a66ad196486e3775e2b2fb7359c705', '2026-12-29 14:30:53.201+00', '20261225015111_email_and_identities', NULL, NULL, '2026-12-29 14:30:53.178+00', 1);
ALTER TABLE ONLY public."AccessRequest"
    ADD CONSTRAINT "AccessRequest_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."AccountGrant"
    ADD CONSTRAINT "AccountGrant_pkey" PRIMARY KEY ("orgId", "userId", "accountId");
ALTER TABLE ONLY public."Account"
    ADD CONSTRAINT "Account_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."AuditEvent"
    ADD CONSTRAINT "AuditEvent_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."CategoryGrant"
    ADD CONSTRAINT "CategoryGrant_pkey" PRIMARY KEY ("orgId", "userId", "categoryId");
ALTER TABLE ONLY public."Category"
    ADD CONSTRAINT "Category_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Document"
    ADD CONSTRAINT "Document_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Feedback"
    ADD CONSTRAINT "Feedback_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."FolderPath"
    ADD CONSTRAINT "FolderPath_pkey" PRIMARY KEY ("descendantId", "ancestorId");
ALTER TABLE ONLY public."Folder"
    ADD CONSTRAINT "Folder_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."GroupMapping"
    ADD CONSTRAINT "GroupMapping_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Identity"
    ADD CONSTRAINT "Identity_pkey" PRIMARY KEY (issuer, subject);
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Logo"
    ADD CONSTRAINT "Logo_pkey" PRIMARY KEY ("orgId");
ALTER TABLE ONLY public."Mail"
    ADD CONSTRAINT "Mail_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."MappedRole"
    ADD CONSTRAINT "MappedRole_pkey" PRIMARY KEY ("orgId", "userId", "mappingId");
ALTER TABLE ONLY public."MemberRole"
    ADD CONSTRAINT "MemberRole_pkey" PRIMARY KEY ("orgId", "userId", "roleId");
ALTER TABLE ONLY public."Membership"
    ADD CONSTRAINT "Membership_pkey" PRIMARY KEY ("orgId", "userId");
ALTER TABLE ONLY public."Message"
    ADD CONSTRAINT "Message_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Order"
    ADD CONSTRAINT "Order_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Organization"
    ADD CONSTRAINT "Organization_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Participant"
    ADD CONSTRAINT "Participant_pkey" PRIMARY KEY ("roomId", "userId");
ALTER TABLE ONLY public."PasswordReset"
    ADD CONSTRAINT "PasswordReset_pkey" PRIMARY KEY (hash);
ALTER TABLE ONLY public."Post"
    ADD CONSTRAINT "Post_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Product"
    ADD CONSTRAINT "Product_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."ReportingPath"
    ADD CONSTRAINT "ReportingPath_pkey" PRIMARY KEY ("orgId", "ancestorId", "descendantId");
ALTER TABLE ONLY public."RoleInclude"
    ADD CONSTRAINT "RoleInclude_pkey" PRIMARY KEY ("roleId", "includedId");
ALTER TABLE ONLY public."Role"
    ADD CONSTRAINT "Role_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Room"
    ADD CONSTRAINT "Room_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."RouteRule"
    ADD CONSTRAINT "RouteRule_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Session"
    ADD CONSTRAINT "Session_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."ShareLink"
    ADD CONSTRAINT "ShareLink_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Share"
    ADD CONSTRAINT "Share_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Statement"
    ADD CONSTRAINT "Statement_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Submission"
    ADD CONSTRAINT "Submission_pkey" PRIMARY KEY (key);
ALTER TABLE ONLY public."TeamMember"
    ADD CONSTRAINT "TeamMember_pkey" PRIMARY KEY ("teamId", "userId");
ALTER TABLE ONLY public."TeamPath"
    ADD CONSTRAINT "TeamPath_pkey" PRIMARY KEY ("descendantId", "ancestorId");
ALTER TABLE ONLY public."TeamRole"
    ADD CONSTRAINT "TeamRole_pkey" PRIMARY KEY ("teamId", "roleId");
ALTER TABLE ONLY public."Team"
    ADD CONSTRAINT "Team_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Throttle"
    ADD CONSTRAINT "Throttle_pkey" PRIMARY KEY (key);
ALTER TABLE ONLY public."Token"
    ADD CONSTRAINT "Token_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Upgrade"
    ADD CONSTRAINT "Upgrade_pkey" PRIMARY KEY (name);
ALTER TABLE ONLY public."User"
    ADD CONSTRAINT "User_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Verification"
    ADD CONSTRAINT "Verification_pkey" PRIMARY KEY (hash);
ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);
CREATE INDEX "AccessRequest_orgId_id_idx" ON public."AccessRequest" USING btree ("orgId", id);
CREATE INDEX "AccessRequest_orgId_requesterId_until_idx" ON public."AccessRequest" USING btree ("orgId", "requesterId", until);
CREATE INDEX "AccessRequest_orgId_status_id_idx" ON public."AccessRequest" USING btree ("orgId", status, id);
CREATE INDEX "AccessRequest_roleId_idx" ON public."AccessRequest" USING btree ("roleId");
CREATE INDEX "AccountGrant_accountId_userId_idx" ON public."AccountGrant" USING btree ("accountId", "userId");
CREATE INDEX "Account_orgId_id_idx" ON public."Account" USING btree ("orgId", id);
CREATE INDEX "AuditEvent_orgId_actorId_id_idx" ON public."AuditEvent" USING btree ("orgId", "actorId", id);
CREATE INDEX "AuditEvent_orgId_id_idx" ON public."AuditEvent" USING btree ("orgId", id);
CREATE INDEX "AuditEvent_orgId_kind_id_idx" ON public."AuditEvent" USING btree ("orgId", kind, id);
CREATE INDEX "AuditEvent_orgId_outsider_id_idx" ON public."AuditEvent" USING btree ("orgId", outsider, id);
CREATE INDEX "CategoryGrant_categoryId_idx" ON public."CategoryGrant" USING btree ("categoryId");
CREATE INDEX "Category_orgId_id_idx" ON public."Category" USING btree ("orgId", id);
CREATE INDEX "Document_folderId_orgId_id_idx" ON public."Document" USING btree ("folderId", "orgId", id);
CREATE INDEX "Document_orgId_id_idx" ON public."Document" USING btree ("orgId", id);
CREATE INDEX "Document_ownerId_orgId_id_idx" ON public."Document" USING btree ("ownerId", "orgId", id);
CREATE INDEX "Feedback_orgId_id_idx" ON public."Feedback" USING btree ("orgId", id);
CREATE INDEX "FolderPath_ancestorId_newestDocumentId_descendantId_idx" ON public."FolderPath" USING btree ("ancestorId", "newestDocumentId", "descendantId");
CREATE INDEX "Folder_orgId_id_idx" ON public."Folder" USING btree ("orgId", id);
CREATE INDEX "Folder_ownerId_orgId_id_idx" ON public."Folder" USING btree ("ownerId", "orgId", id);
CREATE INDEX "Folder_parentId_orgId_id_idx" ON public."Folder" USING btree ("parentId", "orgId", id);
CREATE INDEX "GroupMapping_group_idx" ON public."GroupMapping" USING btree ("group");
CREATE UNIQUE INDEX "GroupMapping_orgId_group_roleId_key" ON public."GroupMapping" USING btree ("orgId", "group", "roleId");
CREATE INDEX "Identity_userId_idx" ON public."Identity" USING btree ("userId");
CREATE UNIQUE INDEX "Invitation_hash_key" ON public."Invitation" USING btree (hash);
CREATE INDEX "Invitation_orgId_id_idx" ON public."Invitation" USING btree ("orgId", id);
CREATE INDEX "Mail_causedById_createdAt_idx" ON public."Mail" USING btree ("causedById", "createdAt");
CREATE INDEX "Mail_dueAt_idx" ON public."Mail" USING btree ("dueAt");
CREATE INDEX "Mail_expiresAt_idx" ON public."Mail" USING btree ("expiresAt");
CREATE INDEX "MappedRole_mappingId_idx" ON public."MappedRole" USING btree ("mappingId");
CREATE INDEX "MappedRole_userId_idx" ON public."MappedRole" USING btree ("userId");
CREATE INDEX "MemberRole_roleId_idx" ON public."MemberRole" USING btree ("roleId");
CREATE INDEX "Membership_orgId_managerId_userId_idx" ON public."Membership" USING btree ("orgId", "managerId", "userId");
CREATE INDEX "Membership_userId_idx" ON public."Membership" USING btree ("userId");
CREATE INDEX "Message_roomId_id_idx" ON public."Message" USING btree ("roomId", id);
CREATE UNIQUE INDEX "Message_roomId_sequence_key" ON public."Message" USING btree ("roomId", sequence);
CREATE INDEX "Order_orgId_id_idx" ON public."Order" USING btree ("orgId", id);
CREATE INDEX "Order_orgId_placedById_id_idx" ON public."Order" USING btree ("orgId", "placedById", id);
CREATE INDEX "Order_productId_idx" ON public."Order" USING btree ("productId");
CREATE UNIQUE INDEX "Organization_slug_key" ON public."Organization" USING btree (slug);
CREATE INDEX "Participant_orgId_roomId_userId_idx" ON public."Participant" USING btree ("orgId", "roomId", "userId");
CREATE INDEX "Participant_orgId_userId_roomId_idx" ON public."Participant" USING btree ("orgId", "userId", "roomId");
CREATE INDEX "Post_orgId_authorId_id_idx" ON public."Post" USING btree ("orgId", "authorId", id);
CREATE INDEX "Post_orgId_id_idx" ON public."Post" USING btree ("orgId", id);
CREATE INDEX "Post_orgId_status_id_idx" ON public."Post" USING btree ("orgId", status, id);
CREATE INDEX "Product_categoryId_idx" ON public."Product" USING btree ("categoryId");
CREATE INDEX "Product_orgId_id_idx" ON public."Product" USING btree ("orgId", id);
CREATE INDEX "ReportingPath_orgId_descendantId_ancestorId_idx" ON public."ReportingPath" USING btree ("orgId", "descendantId", "ancestorId");
CREATE INDEX "RoleInclude_includedId_idx" ON public."RoleInclude" USING btree ("includedId");
CREATE UNIQUE INDEX "Role_orgId_key_key" ON public."Role" USING btree ("orgId", key);
CREATE INDEX "Room_orgId_id_idx" ON public."Room" USING btree ("orgId", id);
CREATE INDEX "Room_orgId_key_id_idx" ON public."Room" USING btree ("orgId", key, id);
CREATE UNIQUE INDEX "RouteRule_orgId_method_path_key" ON public."RouteRule" USING btree ("orgId", method, path);
CREATE INDEX "Session_expiresAt_idx" ON public."Session" USING btree ("expiresAt");
CREATE INDEX "Session_userId_idx" ON public."Session" USING btree ("userId");
CREATE INDEX "ShareLink_documentId_orgId_id_idx" ON public."ShareLink" USING btree ("documentId", "orgId", id);
CREATE UNIQUE INDEX "ShareLink_hash_key" ON public."ShareLink" USING btree (hash);
CREATE INDEX "ShareLink_orgId_makerId_idx" ON public."ShareLink" USING btree ("orgId", "makerId");
CREATE INDEX "Share_documentId_orgId_id_idx" ON public."Share" USING btree ("documentId", "orgId", id);
CREATE INDEX "Share_folderId_orgId_id_idx" ON public."Share" USING btree ("folderId", "orgId", id);
CREATE INDEX "Share_orgId_everyone_documentId_idx" ON public."Share" USING btree ("orgId", everyone, "documentId");
CREATE INDEX "Share_orgId_userId_documentId_idx" ON public."Share" USING btree ("orgId", "userId", "documentId");
CREATE INDEX "Share_teamId_documentId_idx" ON public."Share" USING btree ("teamId", "documentId");
CREATE INDEX "Statement_accountId_id_idx" ON public."Statement" USING btree ("accountId", id);
CREATE INDEX "Submission_expiresAt_idx" ON public."Submission" USING btree ("expiresAt");
CREATE INDEX "TeamMember_orgId_teamId_userId_idx" ON public."TeamMember" USING btree ("orgId", "teamId", "userId");
CREATE INDEX "TeamMember_orgId_userId_teamId_idx" ON public."TeamMember" USING btree ("orgId", "userId", "teamId");
CREATE INDEX "TeamPath_ancestorId_descendantId_idx" ON public."TeamPath" USING btree ("ancestorId", "descendantId");
CREATE INDEX "TeamRole_roleId_idx" ON public."TeamRole" USING btree ("roleId");
CREATE INDEX "Team_orgId_id_idx" ON public."Team" USING btree ("orgId", id);
CREATE INDEX "Team_parentId_idx" ON public."Team" USING btree ("parentId");
CREATE INDEX "Throttle_resetAt_idx" ON public."Throttle" USING btree ("resetAt");
CREATE UNIQUE INDEX "Token_hash_key" ON public."Token" USING btree (hash);
CREATE INDEX "Token_orgId_holderId_id_idx" ON public."Token" USING btree ("orgId", "holderId", id);
CREATE INDEX "Token_orgId_id_idx" ON public."Token" USING btree ("orgId", id);
CREATE UNIQUE INDEX "User_email_key" ON public."User" USING btree (email);
CREATE INDEX "Verification_userId_idx" ON public."Verification" USING btree ("userId");
CREATE TRIGGER "AuditEvent_no_delete" BEFORE DELETE ON public."AuditEvent" FOR EACH ROW WHEN ((NOT old.outsider)) EXECUTE FUNCTION public.refuse_audit_change();
CREATE TRIGGER "AuditEvent_no_update" BEFORE UPDATE OR TRUNCATE ON public."AuditEvent" FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_audit_change();
ALTER TABLE ONLY public."AccessRequest"
    ADD CONSTRAINT "AccessRequest_orgId_requesterId_fkey" FOREIGN KEY ("orgId", "requesterId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."AccessRequest"
    ADD CONSTRAINT "AccessRequest_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES public."Role"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."AccountGrant"
    ADD CONSTRAINT "AccountGrant_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES public."Account"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."AccountGrant"
    ADD CONSTRAINT "AccountGrant_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Account"
    ADD CONSTRAINT "Account_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."CategoryGrant"
    ADD CONSTRAINT "CategoryGrant_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES public."Category"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."CategoryGrant"
    ADD CONSTRAINT "CategoryGrant_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Category"
    ADD CONSTRAINT "Category_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Document"
    ADD CONSTRAINT "Document_folderId_fkey" FOREIGN KEY ("folderId") REFERENCES public."Folder"(id) ON UPDATE CASCADE;
ALTER TABLE ONLY public."Document"
    ADD CONSTRAINT "Document_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Document"
    ADD CONSTRAINT "Document_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE SET NULL;
ALTER TABLE ONLY public."Feedback"
    ADD CONSTRAINT "Feedback_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Feedback"
    ADD CONSTRAINT "Feedback_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."FolderPath"
    ADD CONSTRAINT "FolderPath_ancestorId_fkey" FOREIGN KEY ("ancestorId") REFERENCES public."Folder"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."FolderPath"
    ADD CONSTRAINT "FolderPath_descendantId_fkey" FOREIGN KEY ("descendantId") REFERENCES public."Folder"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Folder"
    ADD CONSTRAINT "Folder_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Folder"
    ADD CONSTRAINT "Folder_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE SET NULL;
ALTER TABLE ONLY public."Folder"
    ADD CONSTRAINT "Folder_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES public."Folder"(id) ON UPDATE CASCADE;
ALTER TABLE ONLY public."GroupMapping"
    ADD CONSTRAINT "GroupMapping_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."GroupMapping"
    ADD CONSTRAINT "GroupMapping_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES public."Role"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Identity"
    ADD CONSTRAINT "Identity_userId_fkey" FOREIGN KEY ("userId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_inviterId_fkey" FOREIGN KEY ("inviterId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Logo"
    ADD CONSTRAINT "Logo_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."MappedRole"
    ADD CONSTRAINT "MappedRole_mappingId_fkey" FOREIGN KEY ("mappingId") REFERENCES public."GroupMapping"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."MappedRole"
    ADD CONSTRAINT "MappedRole_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."MemberRole"
    ADD CONSTRAINT "MemberRole_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."MemberRole"
    ADD CONSTRAINT "MemberRole_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES public."Role"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Membership"
    ADD CONSTRAINT "Membership_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Membership"
    ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Message"
    ADD CONSTRAINT "Message_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Message"
    ADD CONSTRAINT "Message_roomId_fkey" FOREIGN KEY ("roomId") REFERENCES public."Room"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Order"
    ADD CONSTRAINT "Order_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Order"
    ADD CONSTRAINT "Order_placedById_fkey" FOREIGN KEY ("placedById") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Order"
    ADD CONSTRAINT "Order_productId_fkey" FOREIGN KEY ("productId") REFERENCES public."Product"(id) ON UPDATE CASCADE ON DELETE SET NULL;
ALTER TABLE ONLY public."Participant"
    ADD CONSTRAINT "Participant_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Participant"
    ADD CONSTRAINT "Participant_roomId_fkey" FOREIGN KEY ("roomId") REFERENCES public."Room"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."PasswordReset"
    ADD CONSTRAINT "PasswordReset_userId_fkey" FOREIGN KEY ("userId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Post"
    ADD CONSTRAINT "Post_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Post"
    ADD CONSTRAINT "Post_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Product"
    ADD CONSTRAINT "Product_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES public."Category"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Product"
    ADD CONSTRAINT "Product_creatorId_fkey" FOREIGN KEY ("creatorId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Product"
    ADD CONSTRAINT "Product_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."ReportingPath"
    ADD CONSTRAINT "ReportingPath_orgId_ancestorId_fkey" FOREIGN KEY ("orgId", "ancestorId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."ReportingPath"
    ADD CONSTRAINT "ReportingPath_orgId_descendantId_fkey" FOREIGN KEY ("orgId", "descendantId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."RoleInclude"
    ADD CONSTRAINT "RoleInclude_includedId_fkey" FOREIGN KEY ("includedId") REFERENCES public."Role"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."RoleInclude"
    ADD CONSTRAINT "RoleInclude_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES public."Role"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Role"
    ADD CONSTRAINT "Role_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Room"
    ADD CONSTRAINT "Room_creatorId_fkey" FOREIGN KEY ("creatorId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Room"
    ADD CONSTRAINT "Room_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."RouteRule"
    ADD CONSTRAINT "RouteRule_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Session"
    ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."ShareLink"
    ADD CONSTRAINT "ShareLink_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES public."Document"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."ShareLink"
    ADD CONSTRAINT "ShareLink_makerId_fkey" FOREIGN KEY ("makerId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Share"
    ADD CONSTRAINT "Share_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES public."Document"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Share"
    ADD CONSTRAINT "Share_folderId_fkey" FOREIGN KEY ("folderId") REFERENCES public."Folder"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Share"
    ADD CONSTRAINT "Share_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Share"
    ADD CONSTRAINT "Share_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Statement"
    ADD CONSTRAINT "Statement_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES public."Account"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."TeamMember"
    ADD CONSTRAINT "TeamMember_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."TeamMember"
    ADD CONSTRAINT "TeamMember_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."TeamPath"
    ADD CONSTRAINT "TeamPath_ancestorId_fkey" FOREIGN KEY ("ancestorId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."TeamPath"
    ADD CONSTRAINT "TeamPath_descendantId_fkey" FOREIGN KEY ("descendantId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."TeamRole"
    ADD CONSTRAINT "TeamRole_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES public."Role"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."TeamRole"
    ADD CONSTRAINT "TeamRole_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Team"
    ADD CONSTRAINT "Team_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Team"
    ADD CONSTRAINT "Team_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES public."Team"(id) ON UPDATE CASCADE;
ALTER TABLE ONLY public."Token"
    ADD CONSTRAINT "Token_orgId_holderId_fkey" FOREIGN KEY ("orgId", "holderId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Verification"
    ADD CONSTRAINT "Verification_userId_fkey" FOREIGN KEY ("userId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE CASCADE;
