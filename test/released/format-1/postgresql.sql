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
CREATE TABLE public."Feedback" (
    id text NOT NULL,
    "orgId" text NOT NULL,
    "authorId" text NOT NULL,
    body text NOT NULL,
    search text NOT NULL,
    "createdAt" timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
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
    groups text DEFAULT '[]'::text NOT NULL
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
    "accessVersion" integer DEFAULT 1 NOT NULL
);
CREATE TABLE public."Participant" (
    "orgId" text NOT NULL,
    "userId" text NOT NULL,
    "roomId" text NOT NULL
);
CREATE TABLE public."PasswordReset" (
    hash text NOT NULL,
    "userId" text NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL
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
    "viewUntil" timestamp(3) without time zone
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
CREATE TABLE public."User" (
    id text NOT NULL,
    email text,
    name text NOT NULL,
    search text NOT NULL,
    "emailSearch" text NOT NULL,
    "passwordHash" text,
    superuser boolean DEFAULT false NOT NULL,
    demo boolean DEFAULT false NOT NULL,
    "createdAt" timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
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
INSERT INTO public."Account" VALUES ('01a2a1a0-e33d-7799-8c05-1c20dcb9bc46', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'Dépenses', 'DÉPENSES', 1);
INSERT INTO public."AccountGrant" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-e33d-7799-8c05-1c20dcb9bc46');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-df1f-72f4-b5f3-fd6e2aad8d00', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:04.383', 'access', 'organization.create', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'Café Añejo', NULL, '{"owner":"Inês Duarte"}', 'ORGANIZATION.CREATE
01A2A1A0-DEFB-77BB-AB3A-98F5F6C71C53
CAFÉ AÑEJO
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e071-779c-9794-5bc1ba55cc43', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:04.721', 'access', 'role.create', '01a2a1a0-e06f-711c-a874-593fa33bc5c7', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'Acheteur général', NULL, '{"key":"buyer","name":"Acheteur général","permissions":["order:create","product:view"],"active":true}', 'ROLE.CREATE
01A2A1A0-E06F-711C-A874-593FA33BC5C7
ACHETEUR GÉNÉRAL
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e0bf-77bf-89d2-d9c98bc0cc7a', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:04.799', 'access', 'invitation.create', '01a2a1a0-e0b9-7719-a397-ea6d8ee4fea2', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'tomas@example.test', NULL, '{"email":"tomas@example.test","roles":["member","buyer"]}', 'INVITATION.CREATE
01A2A1A0-E0B9-7719-A397-EA6D8EE4FEA2
TOMAS@EXAMPLE.TEST
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e115-77e8-8a18-3de6464caa43', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:04.885', 'access', 'invitation.accept', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'Tomás Silva', NULL, NULL, false, false, 'tomas@example.test', NULL, '{"roles":["member","buyer"],"invitedBy":"Inês Duarte"}', 'INVITATION.ACCEPT
01A2A1A0-E0FD-7559-9F22-8755564E919C
TOMAS@EXAMPLE.TEST
TOMÁS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e139-71f9-82c4-6856292ff58b', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:04.921', 'sign-in', 'sign-in', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'Tomás Silva', NULL, NULL, false, false, 'password', NULL, NULL, 'SIGN-IN
01A2A1A0-E0FD-7559-9F22-8755564E919C
PASSWORD
TOMÁS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e1af-7400-b3d6-e7b98f09f3ea', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.039', 'access', 'invitation.create', '01a2a1a0-e1ac-7168-a88d-7381bf6322e6', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, '<zoe@example.test>', NULL, '{"email":"<zoe@example.test>","roles":["viewer"]}', 'INVITATION.CREATE
01A2A1A0-E1AC-7168-A88D-7381BF6322E6
<ZOE@EXAMPLE.TEST>
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e1f1-761c-877e-3bf9ef186ca2', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.105', 'access', 'invitation.accept', '01a2a1a0-e1e4-70aa-9497-b5e0a2e5ab0c', '01a2a1a0-e1e4-70aa-9497-b5e0a2e5ab0c', 'Zoë Park', NULL, NULL, false, false, '<zoe@example.test>', NULL, '{"roles":["viewer"],"invitedBy":"Inês Duarte"}', 'INVITATION.ACCEPT
01A2A1A0-E1E4-70AA-9497-B5E0A2E5AB0C
<ZOE@EXAMPLE.TEST>
ZOË PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e215-72b8-9729-6245eb4fffa0', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.141', 'sign-in', 'sign-in', '01a2a1a0-e1e4-70aa-9497-b5e0a2e5ab0c', '01a2a1a0-e1e4-70aa-9497-b5e0a2e5ab0c', 'Zoë Park', NULL, NULL, false, false, 'password', NULL, NULL, 'SIGN-IN
01A2A1A0-E1E4-70AA-9497-B5E0A2E5AB0C
PASSWORD
ZOË PARK');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e267-70cf-96d8-06c39d22182f', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.223', 'access', 'invitation.create', '01a2a1a0-e265-7184-868c-a24b49013403', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'lea@example.test', NULL, '{"email":"lea@example.test","roles":["member"]}', 'INVITATION.CREATE
01A2A1A0-E265-7184-868C-A24B49013403
LEA@EXAMPLE.TEST
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e29c-7004-9eaa-6b558fc56980', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.276', 'access', 'invitation.accept', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', 'Lea Ver', NULL, NULL, false, false, 'lea@example.test', NULL, '{"roles":["member"],"invitedBy":"Inês Duarte"}', 'INVITATION.ACCEPT
01A2A1A0-E292-74CD-9796-C29CBCD8C671
LEA@EXAMPLE.TEST
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e2bd-764c-947d-4e75deebc52a', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.309', 'sign-in', 'sign-in', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', 'Lea Ver', NULL, NULL, false, false, 'password', NULL, NULL, 'SIGN-IN
01A2A1A0-E292-74CD-9796-C29CBCD8C671
PASSWORD
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e300-7226-844e-f224f7bec08c', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.376', 'change', 'category.create', '01a2a1a0-e2fe-771d-a17b-5dd83b91b7d5', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'CATEGORY.CREATE
01A2A1A0-E2FE-771D-A17B-5DD83B91B7D5
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e322-779a-b120-58f91004445f', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.41', 'change', 'product.create', '01a2a1a0-e320-774a-9883-b13f0b81398b', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'PRODUCT.CREATE
01A2A1A0-E320-774A-9883-B13F0B81398B
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e33f-77c6-b776-2bba8876d0eb', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.439', 'change', 'account.create', '01a2a1a0-e33d-7799-8c05-1c20dcb9bc46', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'ACCOUNT.CREATE
01A2A1A0-E33D-7799-8C05-1C20DCB9BC46
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e358-737a-bbf5-13b7298487c1', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.464', 'change', 'statement.create', '019d224a-7c00-7153-9d7f-72caf4fb89d8', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'STATEMENT.CREATE
019D224A-7C00-7153-9D7F-72CAF4FB89D8
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e391-7745-a67e-0d328721803d', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.521', 'access', 'member.update', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'Tomás Silva', '{"active":true,"roles":["member","buyer"],"grants":[],"denies":[],"claims":[],"categoryIds":[],"accountIds":[]}', '{"active":true,"roles":["member","buyer"],"grants":["audit:view"],"denies":["product:create"],"claims":[{"type":"key","value":"kitchen"}],"categoryIds":["01a2a1a0-e2fe-771d-a17b-5dd83b91b7d5"],"accountIds":["01a2a1a0-e33d-7799-8c05-1c20dcb9bc46"]}', 'MEMBER.UPDATE
01A2A1A0-E0FD-7559-9F22-8755564E919C
TOMÁS SILVA
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e3ba-77ce-9508-b44b59088676', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.562', 'change', 'person.update', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'jobTitle, managerId, birthDate, salaryCents', NULL, NULL, 'PERSON.UPDATE
01A2A1A0-E0FD-7559-9F22-8755564E919C
JOBTITLE, MANAGERID, BIRTHDATE, SALARYCENTS
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e3d0-7612-8fee-cd065a86c54a', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.584', 'change', 'post.create', '01a2a1a0-e3cd-751d-9440-0e001f2ae55c', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'POST.CREATE
01A2A1A0-E3CD-751D-9440-0E001F2AE55C
TOMÁS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e3e6-7208-a828-cbeed4f2e284', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.606', 'change', 'order.create', '01a2a1a0-e3e4-7708-99e2-e0cefecfba7b', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'ORDER.CREATE
01A2A1A0-E3E4-7708-99E2-E0CEFECFBA7B
TOMÁS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e405-705a-9292-64840a0c3c30', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.637', 'change', 'feedback.create', '01a2a1a0-e402-759a-8b9a-363f8cbfc434', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'Tomás Silva', NULL, NULL, false, false, '', NULL, NULL, 'FEEDBACK.CREATE
01A2A1A0-E402-759A-8B9A-363F8CBFC434
TOMÁS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e420-7410-8722-837c3b3530d0', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.664', 'access', 'room.share', '01a2a1a0-e417-779f-9dcc-8814e5103f9c', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', 'Lea Ver', NULL, NULL, false, false, 'Who may enter a room', '{"participantIds":[],"key":null}', '{"participantIds":["01a2a1a0-e292-74cd-9796-c29cbcd8c671","01a2a1a0-e0fd-7559-9f22-8755564e919c"],"key":null}', 'ROOM.SHARE
01A2A1A0-E417-779F-9DCC-8814E5103F9C
WHO MAY ENTER A ROOM
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e423-7387-8633-85f232e522c2', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.667', 'change', 'room.create', '01a2a1a0-e417-779f-9dcc-8814e5103f9c', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', 'Lea Ver', NULL, NULL, false, false, '', NULL, NULL, 'ROOM.CREATE
01A2A1A0-E417-779F-9DCC-8814E5103F9C
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e43c-730e-a256-6388edad561a', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.692', 'change', 'message.create', '01a2a1a0-e438-70fd-b2f4-c776ff5e6f09', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', 'Lea Ver', NULL, NULL, false, false, '', NULL, NULL, 'MESSAGE.CREATE
01A2A1A0-E438-70FD-B2F4-C776FF5E6F09
LEA VER');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e459-72c7-802e-ad366326471a', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.721', 'access', 'member.delete', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'Lea Ver', '{"active":true,"roles":["member"],"grants":[],"denies":[],"claims":[],"categoryIds":[],"accountIds":[]}', NULL, 'MEMBER.DELETE
01A2A1A0-E292-74CD-9796-C29CBCD8C671
LEA VER
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e46f-7230-9421-3d8ec8007005', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.743', 'access', 'route-rule.create', '01a2a1a0-e46e-76a8-9457-991b78a21279', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'GET categories', NULL, '{"method":"GET","path":"categories","roles":["owner"]}', 'ROUTE-RULE.CREATE
01A2A1A0-E46E-76A8-9457-991B78A21279
GET CATEGORIES
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e4a4-7518-82b3-a43fc8a77a3c', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.796', 'access', 'group-mapping.create', '01a2a1a0-e493-7396-b058-22d23a1adf52', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'Einkäufer', NULL, '{"group":"Einkäufer","role":"viewer"}', 'GROUP-MAPPING.CREATE
01A2A1A0-E493-7396-B058-22D23A1ADF52
EINKÄUFER
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e4ea-7256-b804-1fae6f7bc10c', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.866', 'access', 'member.enrol', '01a2a1a0-e4cf-714f-8f9a-ec8a3b451151', '01a2a1a0-e4cf-714f-8f9a-ec8a3b451151', 'robot', NULL, NULL, false, false, 'robot', NULL, NULL, 'MEMBER.ENROL
01A2A1A0-E4CF-714F-8F9A-EC8A3B451151
ROBOT
ROBOT');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e4ee-707b-8b86-85352870b620', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.87', 'access', 'member.map-groups', '01a2a1a0-e4cf-714f-8f9a-ec8a3b451151', '01a2a1a0-e4cf-714f-8f9a-ec8a3b451151', 'robot', NULL, NULL, false, false, 'robot', '{"mappedRoles":[]}', '{"mappedRoles":["viewer"]}', 'MEMBER.MAP-GROUPS
01A2A1A0-E4CF-714F-8F9A-EC8A3B451151
ROBOT
ROBOT');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e51d-764f-b7f4-64fd2482260e', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.917', 'change', 'logo.update', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, '', NULL, NULL, 'LOGO.UPDATE
01A2A1A0-DEFB-77BB-AB3A-98F5F6C71C53
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e52e-723f-aa49-7ccef0a5bd5b', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.934', 'access', 'token.create', '01a2a1a0-e52b-776f-9d04-9df9618be4c8', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'Tomás Silva', NULL, NULL, false, false, 'Café feed', NULL, '{"scopes":["products:read"],"expiresAt":"2027-01-22T06:40:05.930Z"}', 'TOKEN.CREATE
01A2A1A0-E52B-776F-9D04-9DF9618BE4C8
CAFÉ FEED
TOMÁS SILVA');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e54c-77d1-8562-056ab68b1221', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.964', 'access', 'invitation.create', '01a2a1a0-e54a-75a2-bf41-b48ad5f9cfd0', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'joão@example.test', NULL, '{"email":"joão@example.test","roles":["buyer"]}', 'INVITATION.CREATE
01A2A1A0-E54A-75A2-BF41-B48AD5F9CFD0
JOÃO@EXAMPLE.TEST
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e563-73d7-8f5f-ced0ac3b58a9', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:05.987', 'access', 'role.create', '01a2a1a0-e561-72ba-9367-6784282fc5e5', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'Temp', NULL, '{"key":"temp","name":"Temp","permissions":[],"active":true}', 'ROLE.CREATE
01A2A1A0-E561-72BA-9367-6784282FC5E5
TEMP
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e577-75a9-942e-f20406d19c79', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:06.007', 'access', 'invitation.create', '01a2a1a0-e575-73e9-a827-0b59df883280', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, '<ann@example.test>', NULL, '{"email":"<ann@example.test>","roles":["temp","viewer"]}', 'INVITATION.CREATE
01A2A1A0-E575-73E9-A827-0B59DF883280
<ANN@EXAMPLE.TEST>
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e5a3-77eb-8f8d-380678fca3c6', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:06.051', 'access', 'role.delete', '01a2a1a0-e561-72ba-9367-6784282fc5e5', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'Temp', '{"key":"temp","name":"Temp","permissions":[],"active":true}', NULL, 'ROLE.DELETE
01A2A1A0-E561-72BA-9367-6784282FC5E5
TEMP
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e5b1-75cb-9992-13d40931d1a9', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:06.065', 'access', 'role.create', '01a2a1a0-e5b0-76d1-a766-f86897f5268a', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'Inês Duarte', NULL, NULL, false, false, 'Temp', NULL, '{"key":"temp","name":"Temp","permissions":["person:view:pay"],"active":true}', 'ROLE.CREATE
01A2A1A0-E5B0-76D1-A766-F86897F5268A
TEMP
INÊS DUARTE');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e5fb-744a-9071-2a2efda7c017', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:06.139', 'sign-in-failure', 'sign-in', 'tomas@example.test', NULL, NULL, NULL, NULL, false, true, 'Wrong email or password. From 127.0.0.1.', NULL, NULL, 'SIGN-IN
TOMAS@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO public."AuditEvent" VALUES ('01a2a1a0-e604-772a-a61d-4b1cdc76bf1a', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2026-12-23 06:40:06.148', 'refusal', 'GET roles', 'acme', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'Tomás Silva', NULL, NULL, false, false, '403 role.view', NULL, NULL, 'GET ROLES
ACME
403 ROLE.VIEW
TOMÁS SILVA');
INSERT INTO public."Category" VALUES ('01a2a1a0-e2fe-771d-a17b-5dd83b91b7d5', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'Pâtisserie', 'PÂTISSERIE', 1);
INSERT INTO public."CategoryGrant" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-e2fe-771d-a17b-5dd83b91b7d5');
INSERT INTO public."Feedback" VALUES ('01a2a1a0-e402-759a-8b9a-363f8cbfc434', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'The façade needs paint.', 'THE FAÇADE NEEDS PAINT.', '2026-12-23 06:40:05.634');
INSERT INTO public."GroupMapping" VALUES ('01a2a1a0-e493-7396-b058-22d23a1adf52', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'Einkäufer', '01a2a1a0-defe-70c9-9198-dcf236e34a20', 'EINKÄUFER
VIEWER');
INSERT INTO public."Identity" VALUES ('http://127.0.0.1:41953', 'robot', '01a2a1a0-e4cf-714f-8f9a-ec8a3b451151', '["Einkäufer"]');
INSERT INTO public."Invitation" VALUES ('01a2a1a0-e54a-75a2-bf41-b48ad5f9cfd0', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'b9b973056257addd999f3894dd0007c142e45634adcf5befa4d98c1301df2fb1', 'joão@example.test', 'buyer', '01a2a1a0-dd89-7006-8727-3ee712d05e18', '2026-12-30 06:40:05.962', 'JOÃO@EXAMPLE.TEST');
INSERT INTO public."Invitation" VALUES ('01a2a1a0-e575-73e9-a827-0b59df883280', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '2dcbe27004df5ec0a7ef0c9854e5d5e256fbb9d3516f536810489af9178eb6ed', '<ann@example.test>', 'temp viewer', '01a2a1a0-dd89-7006-8727-3ee712d05e18', '2026-12-30 06:40:06.005', '<ANN@EXAMPLE.TEST>');
INSERT INTO public."Logo" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '\x89504e470d0a1a0a0000000d4948445200000004000000040802000000269309290000000970485973000003e8000003e801b57b526b0000001149444154089963f8cfc0004708165e0e00ae930ff1b8795b460000000049454e44ae426082');
INSERT INTO public."MappedRole" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e4cf-714f-8f9a-ec8a3b451151', '01a2a1a0-e493-7396-b058-22d23a1adf52');
INSERT INTO public."MemberRole" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-dd89-7006-8727-3ee712d05e18', '01a2a1a0-df03-732c-91fc-dc09c3a5c945');
INSERT INTO public."MemberRole" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-defe-70c9-9198-e0c76d41a390');
INSERT INTO public."MemberRole" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-e06f-711c-a874-593fa33bc5c7');
INSERT INTO public."MemberRole" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e1e4-70aa-9497-b5e0a2e5ab0c', '01a2a1a0-defe-70c9-9198-dcf236e34a20');
INSERT INTO public."Membership" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-dd89-7006-8727-3ee712d05e18', true, false, '', '', '[]', NULL, NULL, NULL, NULL, NULL, NULL, '', 1);
INSERT INTO public."Membership" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e1e4-70aa-9497-b5e0a2e5ab0c', true, false, '', '', '[]', NULL, NULL, NULL, NULL, NULL, NULL, '', 1);
INSERT INTO public."Membership" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', true, false, 'audit:view', 'product:create', '[{"type":"key","value":"kitchen"}]', NULL, 'Pâtissier', '01a2a1a0-dd89-7006-8727-3ee712d05e18', '1998-03-01', NULL, 5890000, 'PÂTISSIER', 3);
INSERT INTO public."Membership" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e4cf-714f-8f9a-ec8a3b451151', true, true, '', '', '[]', NULL, NULL, NULL, NULL, NULL, NULL, '', 1);
INSERT INTO public."Message" VALUES ('01a2a1a0-e438-70fd-b2f4-c776ff5e6f09', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e417-779f-9dcc-8814e5103f9c', 1, '01a2a1a0-e292-74cd-9796-c29cbcd8c671', 'À bientôt', 'À BIENTÔT', '2026-12-23 06:40:05.688');
INSERT INTO public."Order" VALUES ('01a2a1a0-e3e4-7708-99e2-e0cefecfba7b', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-e320-774a-9883-b13f0b81398b', 'Crème brûlée', 650, false, 3, 'pending', NULL, 'CRÈME BRÛLÉE', 1, '2026-12-23 06:40:05.604');
INSERT INTO public."Organization" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'acme', 'Café Añejo', false, '#4f46e5', 2, 13);
INSERT INTO public."Participant" VALUES ('01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '01a2a1a0-e417-779f-9dcc-8814e5103f9c');
INSERT INTO public."PasswordReset" VALUES ('2fd5b575895ae1f5fb32b169baa29da472862b933e6755c4ddaf51fd472aa848', '01a2a1a0-dd89-7006-8727-3ee712d05e18', '2026-12-23 07:40:07.39');
INSERT INTO public."Post" VALUES ('01a2a1a0-e3cd-751d-9440-0e001f2ae55c', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'Résumé of the week', '100% done.
It''s naïve; \ and 東京 too.', 'published', 'RÉSUMÉ OF THE WEEK
100 DONE.
IT''S NAÏVE;  AND 東京 TOO.', 1, '2026-12-23 06:40:05.582');
INSERT INTO public."Product" VALUES ('01a2a1a0-e320-774a-9883-b13f0b81398b', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-dd89-7006-8727-3ee712d05e18', '01a2a1a0-e2fe-771d-a17b-5dd83b91b7d5', 'Crème brûlée', 650, false, false, 'CRÈME BRÛLÉE', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-defe-70c9-9198-dcf236e34a20', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'viewer', 'Viewer', 'product:view', true, true, 'VIEWER
VIEWER', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-defe-70c9-9198-e0c76d41a390', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'member', 'Member', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create', true, true, 'MEMBER
MEMBER', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-defe-70c9-9198-e62d297b8894', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'editor', 'Editor', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create post:edit:any product:edit:category', true, true, 'EDITOR
EDITOR', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-df02-76ca-8e76-af9a31dd40bb', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'supervisor', 'Supervisor', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create person:view:team', true, true, 'SUPERVISOR
SUPERVISOR', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-df03-732c-91fc-cee8e09ee431', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'manager', 'Manager', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create person:view:reports order:view:any order:approve product:edit:any', true, true, 'MANAGER
MANAGER', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-df03-732c-91fc-d1a5366cae68', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'hr', 'HR', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create person:view:any person:edit:job', true, true, 'HR
HR', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-df03-732c-91fc-d5c9b40d68d2', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'finance', 'Finance', 'product:view post:create post:edit:own product:create product:edit:own order:create room:create person:view:any person:view:pay person:edit:pay order:view:any account:view:any', true, true, 'FINANCE
FINANCE', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-df03-732c-91fc-daca6b9809da', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'admin', 'Admin', 'post:create post:edit:own post:edit:any product:view product:create product:edit:own product:edit:category product:edit:any product:delete order:create order:view:any order:approve person:view:team person:view:reports person:view:any person:view:pay person:edit:job person:edit:pay account:view:any room:create report:contracts member:manage member:view-as role:manage settings:manage token:manage audit:view access:inspect', true, true, 'ADMIN
ADMIN', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-df03-732c-91fc-dc09c3a5c945', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'owner', 'Owner', 'post:create post:edit:own post:edit:any product:view product:create product:edit:own product:edit:category product:edit:any product:delete order:create order:view:any order:approve person:view:team person:view:reports person:view:any person:view:pay person:edit:job person:edit:pay account:view:any room:create report:contracts member:manage member:view-as role:manage settings:manage token:manage audit:view access:inspect', true, true, 'OWNER
OWNER', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-e06f-711c-a874-593fa33bc5c7', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'buyer', 'Acheteur général', 'order:create product:view', true, false, 'BUYER
ACHETEUR GÉNÉRAL', 1);
INSERT INTO public."Role" VALUES ('01a2a1a0-e5b0-76d1-a766-f86897f5268a', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'temp', 'Temp', 'person:view:pay', true, false, 'TEMP
TEMP', 1);
INSERT INTO public."Room" VALUES ('01a2a1a0-e417-779f-9dcc-8814e5103f9c', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', 'Équipe', NULL, 'ÉQUIPE', 1);
INSERT INTO public."RouteRule" VALUES ('01a2a1a0-e46e-76a8-9457-991b78a21279', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', 'GET', 'categories', 'owner', 'GET CATEGORIES
OWNER', 1);
INSERT INTO public."Session" VALUES ('ay4b4_ohpKcitj2JzvNjELkO8Dd6GcUbW8xTydLVdnU', '01a2a1a0-dd89-7006-8727-3ee712d05e18', 'node', false, '2026-12-23 06:40:04.075', '2027-01-06 06:40:04.067', NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('verDFUZfanqKYOJAPNqXp891isN_JhDXOsnLTc3BW70', '01a2a1a0-e0fd-7559-9f22-8755564e919c', 'node', false, '2026-12-23 06:40:04.916', '2027-01-06 06:40:04.916', NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('IdmStKXXvcwpsW482TZScuQkKMVeMmHDqixgh3ugeYo', '01a2a1a0-e1e4-70aa-9497-b5e0a2e5ab0c', 'node', false, '2026-12-23 06:40:05.138', '2027-01-06 06:40:05.138', NULL, NULL, NULL);
INSERT INTO public."Session" VALUES ('D1qKDo5kzTgAmaCXEP-w-ki1aOyR0Qm15nUMx5eIjpI', '01a2a1a0-e292-74cd-9796-c29cbcd8c671', 'node', false, '2026-12-23 06:40:05.304', '2027-01-06 06:40:05.304', NULL, NULL, NULL);
INSERT INTO public."Statement" VALUES ('019d224a-7c00-7153-9d7f-72caf4fb89d8', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e33d-7799-8c05-1c20dcb9bc46', '2026-03-25', 'Jalapeños', -1250, 'JALAPEÑOS');
INSERT INTO public."Throttle" VALUES ('b06ba21613c0646aedd8b77a1ba2021952ffb080c6ae86c32bbb6cbef3132009', 0, '2026-12-23 06:55:04.003');
INSERT INTO public."Throttle" VALUES ('f40f44fe1d870ca7f9f845d2bc9594c71bd8ecffee1d4e3d395d37c827c905da', 0, '2026-12-23 06:55:04.004');
INSERT INTO public."Throttle" VALUES ('343c32e6ec2ab202df49fb8de3912305fb6cc345d45e2c8281f84fc25325bee5', 0, '2026-12-23 06:55:05.115');
INSERT INTO public."Throttle" VALUES ('971fd764776c09c93c677a30cc12943f34db5b5090b28817178f89394173a15a', 0, '2026-12-23 06:55:05.116');
INSERT INTO public."Throttle" VALUES ('0428f5e33ebdc07ba551f9bd0ae2d319e39a860661e88b025ce6660e091129f8', 4, '2026-12-23 06:55:03.562');
INSERT INTO public."Throttle" VALUES ('66906dc9810ad8436b8e6fe6f75c5ad09924aef63e0ad7c8b9fd28cf40cfa96c', 0, '2026-12-23 06:55:05.282');
INSERT INTO public."Throttle" VALUES ('9a854050ed0841cde476bb1dac4eadbfb814721e72053e29be971e2a75a8e685', 0, '2026-12-23 06:55:05.283');
INSERT INTO public."Throttle" VALUES ('6e57bff0fce0e4baca287bc79c28fc2ef2d093baf990c76bb92a0a4b9bd97ab5', 1, '2026-12-23 06:55:04.891');
INSERT INTO public."Throttle" VALUES ('b067e5ce2f16d75c478bae39cba6078ecaeab29f5156f86d1a78b201970f81ac', 1, '2026-12-23 06:55:04.892');
INSERT INTO public."Throttle" VALUES ('a15c9f518da60f6e69e3d5c2f986dc42fec4073cccab1817934a5ca28f03753d', 1, '2026-12-23 06:55:04.007');
INSERT INTO public."Token" VALUES ('01a2a1a0-e52b-776f-9d04-9df9618be4c8', '01a2a1a0-defb-77bb-ab3a-98f5f6c71c53', '01a2a1a0-e0fd-7559-9f22-8755564e919c', '5c6ee8f46a527fc6a12c5d2f9440552c3e605cb451002d0bd45b407572f74512', 'Café feed', 'products:read', '2027-01-22 06:40:05.93', NULL, 'CAFÉ FEED');
INSERT INTO public."User" VALUES ('01a2a1a0-dd89-7006-8727-3ee712d05e18', 'ines@example.test', 'Inês Duarte', 'INÊS DUARTE', 'INES@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$LxHbVBqBkYuBYAK2AmXTVA$HFJHwUDv7f8dGtpXU+WHrhVAQu+HEjCRxQV+gevopfg', false, false, '2026-12-23 06:40:03.977');
INSERT INTO public."User" VALUES ('01a2a1a0-e0fd-7559-9f22-8755564e919c', 'tomas@example.test', 'Tomás Silva', 'TOMÁS SILVA', 'TOMAS@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$BK5NSehpreakfjbEtq8G5g$cJG+yX/F3c03NB2bhSHQJZTOXfoCwpWevaExZKt/gbQ', false, false, '2026-12-23 06:40:04.861');
INSERT INTO public."User" VALUES ('01a2a1a0-e1e4-70aa-9497-b5e0a2e5ab0c', '<zoe@example.test>', 'Zoë Park', 'ZOË PARK', '<ZOE@EXAMPLE.TEST>', '$argon2id$v=19$m=19456,t=2,p=1$sCp8txX5HQMlqwY/Ai+Dhg$QTXysCa9fAXfDTFqTJ4jg1qxWK/ffITxJEFtTBIUdtY', false, false, '2026-12-23 06:40:05.092');
INSERT INTO public."User" VALUES ('01a2a1a0-e292-74cd-9796-c29cbcd8c671', 'lea@example.test', 'Lea Ver', 'LEA VER', 'LEA@EXAMPLE.TEST', '$argon2id$v=19$m=19456,t=2,p=1$LNWPc4LVgaB7kljeYoxD1A$pFw0Z+Hhv3GwfpOK/fAlYGScY5Fv10ZyyUtFTc0qfho', false, false, '2026-12-23 06:40:05.266');
INSERT INTO public."User" VALUES ('01a2a1a0-e4cf-714f-8f9a-ec8a3b451151', NULL, 'robot', 'ROBOT', '', NULL, false, false, '2026-12-23 06:40:05.839');
INSERT INTO public._prisma_migrations VALUES ('c0d574de-f36f-4526-b295-e51dcb9c0aaa', 'fae8b36edbfe8c4d7b724bda46c1ac402e6411737c4b7f21d5942b65d6b56c79', '2026-12-23 06:40:02.522+00', '20261221060602_init', NULL, NULL, '2026-12-23 06:40:02.379+00', 1);
INSERT INTO public._prisma_migrations VALUES ('9f1c3b23-9ada-4b3d-aa16-ff7062519c9d', '6326fb9121706eef17ca4e7a7613db9d42672c9ee889ef5557d20ce7de8a0ad8', '2026-12-23 06:40:02.527+00', '20261221060605_append_only_audit', NULL, NULL, '2026-12-23 06:40:02.523+00', 1);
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
ALTER TABLE ONLY public."Feedback"
    ADD CONSTRAINT "Feedback_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."GroupMapping"
    ADD CONSTRAINT "GroupMapping_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Identity"
    ADD CONSTRAINT "Identity_pkey" PRIMARY KEY (issuer, subject);
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Logo"
    ADD CONSTRAINT "Logo_pkey" PRIMARY KEY ("orgId");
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
ALTER TABLE ONLY public."Role"
    ADD CONSTRAINT "Role_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Room"
    ADD CONSTRAINT "Room_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."RouteRule"
    ADD CONSTRAINT "RouteRule_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Session"
    ADD CONSTRAINT "Session_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Statement"
    ADD CONSTRAINT "Statement_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Throttle"
    ADD CONSTRAINT "Throttle_pkey" PRIMARY KEY (key);
ALTER TABLE ONLY public."Token"
    ADD CONSTRAINT "Token_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."User"
    ADD CONSTRAINT "User_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);
CREATE INDEX "AccountGrant_accountId_userId_idx" ON public."AccountGrant" USING btree ("accountId", "userId");
CREATE INDEX "Account_orgId_id_idx" ON public."Account" USING btree ("orgId", id);
CREATE INDEX "AuditEvent_orgId_actorId_id_idx" ON public."AuditEvent" USING btree ("orgId", "actorId", id);
CREATE INDEX "AuditEvent_orgId_id_idx" ON public."AuditEvent" USING btree ("orgId", id);
CREATE INDEX "AuditEvent_orgId_kind_id_idx" ON public."AuditEvent" USING btree ("orgId", kind, id);
CREATE INDEX "AuditEvent_orgId_outsider_id_idx" ON public."AuditEvent" USING btree ("orgId", outsider, id);
CREATE INDEX "CategoryGrant_categoryId_idx" ON public."CategoryGrant" USING btree ("categoryId");
CREATE INDEX "Category_orgId_id_idx" ON public."Category" USING btree ("orgId", id);
CREATE INDEX "Feedback_orgId_id_idx" ON public."Feedback" USING btree ("orgId", id);
CREATE INDEX "GroupMapping_group_idx" ON public."GroupMapping" USING btree ("group");
CREATE UNIQUE INDEX "GroupMapping_orgId_group_roleId_key" ON public."GroupMapping" USING btree ("orgId", "group", "roleId");
CREATE INDEX "Identity_userId_idx" ON public."Identity" USING btree ("userId");
CREATE UNIQUE INDEX "Invitation_hash_key" ON public."Invitation" USING btree (hash);
CREATE INDEX "Invitation_orgId_id_idx" ON public."Invitation" USING btree ("orgId", id);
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
CREATE INDEX "Participant_orgId_userId_roomId_idx" ON public."Participant" USING btree ("orgId", "userId", "roomId");
CREATE INDEX "Post_orgId_authorId_id_idx" ON public."Post" USING btree ("orgId", "authorId", id);
CREATE INDEX "Post_orgId_id_idx" ON public."Post" USING btree ("orgId", id);
CREATE INDEX "Post_orgId_status_id_idx" ON public."Post" USING btree ("orgId", status, id);
CREATE INDEX "Product_categoryId_idx" ON public."Product" USING btree ("categoryId");
CREATE INDEX "Product_orgId_id_idx" ON public."Product" USING btree ("orgId", id);
CREATE UNIQUE INDEX "Role_orgId_key_key" ON public."Role" USING btree ("orgId", key);
CREATE INDEX "Room_orgId_id_idx" ON public."Room" USING btree ("orgId", id);
CREATE INDEX "Room_orgId_key_id_idx" ON public."Room" USING btree ("orgId", key, id);
CREATE UNIQUE INDEX "RouteRule_orgId_method_path_key" ON public."RouteRule" USING btree ("orgId", method, path);
CREATE INDEX "Session_expiresAt_idx" ON public."Session" USING btree ("expiresAt");
CREATE INDEX "Session_userId_idx" ON public."Session" USING btree ("userId");
CREATE INDEX "Statement_accountId_id_idx" ON public."Statement" USING btree ("accountId", id);
CREATE INDEX "Throttle_resetAt_idx" ON public."Throttle" USING btree ("resetAt");
CREATE UNIQUE INDEX "Token_hash_key" ON public."Token" USING btree (hash);
CREATE INDEX "Token_orgId_holderId_id_idx" ON public."Token" USING btree ("orgId", "holderId", id);
CREATE INDEX "Token_orgId_id_idx" ON public."Token" USING btree ("orgId", id);
CREATE UNIQUE INDEX "User_email_key" ON public."User" USING btree (email);
CREATE TRIGGER "AuditEvent_no_delete" BEFORE DELETE ON public."AuditEvent" FOR EACH ROW WHEN ((NOT old.outsider)) EXECUTE FUNCTION public.refuse_audit_change();
CREATE TRIGGER "AuditEvent_no_update" BEFORE UPDATE OR TRUNCATE ON public."AuditEvent" FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_audit_change();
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
ALTER TABLE ONLY public."Feedback"
    ADD CONSTRAINT "Feedback_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Feedback"
    ADD CONSTRAINT "Feedback_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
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
ALTER TABLE ONLY public."Statement"
    ADD CONSTRAINT "Statement_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES public."Account"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Token"
    ADD CONSTRAINT "Token_orgId_holderId_fkey" FOREIGN KEY ("orgId", "holderId") REFERENCES public."Membership"("orgId", "userId") ON UPDATE CASCADE ON DELETE CASCADE;
