BEGIN TRANSACTION;
CREATE TABLE "Account" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "Account_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Account" VALUES('01a2a1a0-acd6-7500-a450-a289f81f132c','01a2a1a0-a91c-758b-9d22-3e6dad29030e','Dépenses','DÉPENSES',1);
CREATE TABLE "AccountGrant" (
    "orgId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,

    PRIMARY KEY ("orgId", "userId", "accountId"),
    CONSTRAINT "AccountGrant_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "AccountGrant_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "AccountGrant" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-acd6-7500-a450-a289f81f132c');
CREATE TABLE "AuditEvent" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "at" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "kind" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "target" TEXT NOT NULL,
    "actorId" TEXT,
    "actorName" TEXT,
    "asId" TEXT,
    "asName" TEXT,
    "superuser" BOOLEAN NOT NULL DEFAULT false,
    "outsider" BOOLEAN NOT NULL DEFAULT false,
    "detail" TEXT NOT NULL,
    "before" TEXT,
    "after" TEXT,
    "search" TEXT NOT NULL
);
INSERT INTO "AuditEvent" VALUES('01a2a1a0-a938-7401-9274-f3918ebf6bee','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:50.585+00:00','access','organization.create','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'Café Añejo',NULL,'{"owner":"Inês Duarte"}','ORGANIZATION.CREATE
01A2A1A0-A91C-758B-9D22-3E6DAD29030E
CAFÉ AÑEJO
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aa38-746a-9e5e-b4af38cfd172','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:50.840+00:00','access','role.create','01a2a1a0-aa37-77e8-91cd-f1fbfb8df0b4','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'Acheteur général',NULL,'{"key":"buyer","name":"Acheteur général","permissions":["order:create","product:view"],"active":true}','ROLE.CREATE
01A2A1A0-AA37-77E8-91CD-F1FBFB8DF0B4
ACHETEUR GÉNÉRAL
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aa6c-77ce-b558-9726685db151','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:50.892+00:00','access','invitation.create','01a2a1a0-aa6b-75a8-a2e5-d5f608d1f926','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'tomas@example.test',NULL,'{"email":"tomas@example.test","roles":["member","buyer"]}','INVITATION.CREATE
01A2A1A0-AA6B-75A8-A2E5-D5F608D1F926
TOMAS@EXAMPLE.TEST
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aad7-7339-b4df-d6b676c743af','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:50.999+00:00','access','invitation.accept','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-aac7-758d-829f-7c8adc389f28','Tomás Silva',NULL,NULL,0,0,'tomas@example.test',NULL,'{"roles":["member","buyer"],"invitedBy":"Inês Duarte"}','INVITATION.ACCEPT
01A2A1A0-AAC7-758D-829F-7C8ADC389F28
TOMAS@EXAMPLE.TEST
TOMÁS SILVA');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aafe-7399-9d4e-e2a3b6a730b2','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.038+00:00','sign-in','sign-in','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-aac7-758d-829f-7c8adc389f28','Tomás Silva',NULL,NULL,0,0,'password',NULL,NULL,'SIGN-IN
01A2A1A0-AAC7-758D-829F-7C8ADC389F28
PASSWORD
TOMÁS SILVA');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ab55-75dc-8c0e-cbbbbbf5a3fb','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.125+00:00','access','invitation.create','01a2a1a0-ab54-7068-9e21-f3b3ddf57c46','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'<zoe@example.test>',NULL,'{"email":"<zoe@example.test>","roles":["viewer"]}','INVITATION.CREATE
01A2A1A0-AB54-7068-9E21-F3B3DDF57C46
<ZOE@EXAMPLE.TEST>
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aba9-7697-b5dc-fd27d3b2eb9b','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.209+00:00','access','invitation.accept','01a2a1a0-aba2-76cc-933c-236e9735ebc5','01a2a1a0-aba2-76cc-933c-236e9735ebc5','Zoë Park',NULL,NULL,0,0,'<zoe@example.test>',NULL,'{"roles":["viewer"],"invitedBy":"Inês Duarte"}','INVITATION.ACCEPT
01A2A1A0-ABA2-76CC-933C-236E9735EBC5
<ZOE@EXAMPLE.TEST>
ZOË PARK');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-abc5-7060-8350-c438a5fb6311','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.237+00:00','sign-in','sign-in','01a2a1a0-aba2-76cc-933c-236e9735ebc5','01a2a1a0-aba2-76cc-933c-236e9735ebc5','Zoë Park',NULL,NULL,0,0,'password',NULL,NULL,'SIGN-IN
01A2A1A0-ABA2-76CC-933C-236E9735EBC5
PASSWORD
ZOË PARK');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ac12-768a-bcdf-45f01b90b8eb','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.314+00:00','access','invitation.create','01a2a1a0-ac11-72e5-8795-fc060270e785','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'lea@example.test',NULL,'{"email":"lea@example.test","roles":["member"]}','INVITATION.CREATE
01A2A1A0-AC11-72E5-8795-FC060270E785
LEA@EXAMPLE.TEST
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ac43-76e1-ab99-8e08e80a6d32','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.363+00:00','access','invitation.accept','01a2a1a0-ac3d-7078-833a-ee64f181e62e','01a2a1a0-ac3d-7078-833a-ee64f181e62e','Lea Ver',NULL,NULL,0,0,'lea@example.test',NULL,'{"roles":["member"],"invitedBy":"Inês Duarte"}','INVITATION.ACCEPT
01A2A1A0-AC3D-7078-833A-EE64F181E62E
LEA@EXAMPLE.TEST
LEA VER');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ac60-72e3-b71b-b5da8732cc30','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.392+00:00','sign-in','sign-in','01a2a1a0-ac3d-7078-833a-ee64f181e62e','01a2a1a0-ac3d-7078-833a-ee64f181e62e','Lea Ver',NULL,NULL,0,0,'password',NULL,NULL,'SIGN-IN
01A2A1A0-AC3D-7078-833A-EE64F181E62E
PASSWORD
LEA VER');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aca3-76e2-a0bf-287644a79a36','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.459+00:00','change','category.create','01a2a1a0-aca1-710c-96f9-9e4de6c71eea','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'',NULL,NULL,'CATEGORY.CREATE
01A2A1A0-ACA1-710C-96F9-9E4DE6C71EEA
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-acc0-742a-ac52-4f93f2a3d2b8','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.488+00:00','change','product.create','01a2a1a0-acbf-75f0-88bb-b9d571ea0754','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'',NULL,NULL,'PRODUCT.CREATE
01A2A1A0-ACBF-75F0-88BB-B9D571EA0754
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-acd7-73bf-8c1c-6ee72cc84216','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.511+00:00','change','account.create','01a2a1a0-acd6-7500-a450-a289f81f132c','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'',NULL,NULL,'ACCOUNT.CREATE
01A2A1A0-ACD6-7500-A450-A289F81F132C
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-acf9-773c-bf7d-a596a602915a','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.545+00:00','change','statement.create','019d224a-7c00-76d5-8a87-8a120ce79b83','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'',NULL,NULL,'STATEMENT.CREATE
019D224A-7C00-76D5-8A87-8A120CE79B83
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ad25-724c-8424-b74ef23c8076','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.589+00:00','access','member.update','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'Tomás Silva','{"active":true,"roles":["member","buyer"],"grants":[],"denies":[],"claims":[],"categoryIds":[],"accountIds":[]}','{"active":true,"roles":["member","buyer"],"grants":["audit:view"],"denies":["product:create"],"claims":[{"type":"key","value":"kitchen"}],"categoryIds":["01a2a1a0-aca1-710c-96f9-9e4de6c71eea"],"accountIds":["01a2a1a0-acd6-7500-a450-a289f81f132c"]}','MEMBER.UPDATE
01A2A1A0-AAC7-758D-829F-7C8ADC389F28
TOMÁS SILVA
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ad4d-765b-81db-13c341086a0e','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.629+00:00','change','person.update','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'jobTitle, managerId, birthDate, salaryCents',NULL,NULL,'PERSON.UPDATE
01A2A1A0-AAC7-758D-829F-7C8ADC389F28
JOBTITLE, MANAGERID, BIRTHDATE, SALARYCENTS
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ad63-76aa-a655-179b2782e49f','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.652+00:00','change','post.create','01a2a1a0-ad62-7000-8407-716653866e22','01a2a1a0-aac7-758d-829f-7c8adc389f28','Tomás Silva',NULL,NULL,0,0,'',NULL,NULL,'POST.CREATE
01A2A1A0-AD62-7000-8407-716653866E22
TOMÁS SILVA');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ad7b-710a-856e-baf5ae7167b4','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.675+00:00','change','order.create','01a2a1a0-ad79-765e-b16d-bb1b137b771d','01a2a1a0-aac7-758d-829f-7c8adc389f28','Tomás Silva',NULL,NULL,0,0,'',NULL,NULL,'ORDER.CREATE
01A2A1A0-AD79-765E-B16D-BB1B137B771D
TOMÁS SILVA');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ad8d-7462-93de-805c98d6a3c5','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.693+00:00','change','feedback.create','01a2a1a0-ad8c-7349-80ec-a501efeadfc9','01a2a1a0-aac7-758d-829f-7c8adc389f28','Tomás Silva',NULL,NULL,0,0,'',NULL,NULL,'FEEDBACK.CREATE
01A2A1A0-AD8C-7349-80EC-A501EFEADFC9
TOMÁS SILVA');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ada3-755e-b87d-f2c8c2aec5bc','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.716+00:00','access','room.share','01a2a1a0-ad9f-7538-97ef-8366511bdfe7','01a2a1a0-ac3d-7078-833a-ee64f181e62e','Lea Ver',NULL,NULL,0,0,'Who may enter a room','{"participantIds":[],"key":null}','{"participantIds":["01a2a1a0-aac7-758d-829f-7c8adc389f28","01a2a1a0-ac3d-7078-833a-ee64f181e62e"],"key":null}','ROOM.SHARE
01A2A1A0-AD9F-7538-97EF-8366511BDFE7
WHO MAY ENTER A ROOM
LEA VER');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ada4-748e-87d3-10a436d70ab0','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.716+00:00','change','room.create','01a2a1a0-ad9f-7538-97ef-8366511bdfe7','01a2a1a0-ac3d-7078-833a-ee64f181e62e','Lea Ver',NULL,NULL,0,0,'',NULL,NULL,'ROOM.CREATE
01A2A1A0-AD9F-7538-97EF-8366511BDFE7
LEA VER');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-adc5-7508-bc6b-3d48538942c1','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.749+00:00','change','message.create','01a2a1a0-adc1-760f-8f85-9f376de07758','01a2a1a0-ac3d-7078-833a-ee64f181e62e','Lea Ver',NULL,NULL,0,0,'',NULL,NULL,'MESSAGE.CREATE
01A2A1A0-ADC1-760F-8F85-9F376DE07758
LEA VER');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-addd-7309-af85-705f69f5ca43','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.773+00:00','access','member.delete','01a2a1a0-ac3d-7078-833a-ee64f181e62e','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'Lea Ver','{"active":true,"roles":["member"],"grants":[],"denies":[],"claims":[],"categoryIds":[],"accountIds":[]}',NULL,'MEMBER.DELETE
01A2A1A0-AC3D-7078-833A-EE64F181E62E
LEA VER
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-adf3-72db-bb64-5c3edb54988e','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.795+00:00','access','route-rule.create','01a2a1a0-adf2-7451-afb0-ba0a9af7498c','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'GET categories',NULL,'{"method":"GET","path":"categories","roles":["owner"]}','ROUTE-RULE.CREATE
01A2A1A0-ADF2-7451-AFB0-BA0A9AF7498C
GET CATEGORIES
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ae14-742d-9136-b469d3d5d7ef','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.828+00:00','access','group-mapping.create','01a2a1a0-ae07-776c-8cc1-d21d02c66542','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'Einkäufer',NULL,'{"group":"Einkäufer","role":"viewer"}','GROUP-MAPPING.CREATE
01A2A1A0-AE07-776C-8CC1-D21D02C66542
EINKÄUFER
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ae4f-71c0-9b1b-5d38bef3bb57','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.887+00:00','access','member.enrol','01a2a1a0-ae3c-7435-9c76-fec8b02fb82e','01a2a1a0-ae3c-7435-9c76-fec8b02fb82e','robot',NULL,NULL,0,0,'robot',NULL,NULL,'MEMBER.ENROL
01A2A1A0-AE3C-7435-9C76-FEC8B02FB82E
ROBOT
ROBOT');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ae53-73c6-8390-6d68fe5116b2','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.892+00:00','access','member.map-groups','01a2a1a0-ae3c-7435-9c76-fec8b02fb82e','01a2a1a0-ae3c-7435-9c76-fec8b02fb82e','robot',NULL,NULL,0,0,'robot','{"mappedRoles":[]}','{"mappedRoles":["viewer"]}','MEMBER.MAP-GROUPS
01A2A1A0-AE3C-7435-9C76-FEC8B02FB82E
ROBOT
ROBOT');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ae7c-73aa-95a5-1384d8a31741','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.932+00:00','change','logo.update','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'',NULL,NULL,'LOGO.UPDATE
01A2A1A0-A91C-758B-9D22-3E6DAD29030E
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-ae8e-773a-b888-bb90e220d67a','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.950+00:00','access','token.create','01a2a1a0-ae8c-7233-91ff-5d40f27326ff','01a2a1a0-aac7-758d-829f-7c8adc389f28','Tomás Silva',NULL,NULL,0,0,'Café feed',NULL,'{"scopes":["products:read"],"expiresAt":"2027-01-22T06:39:51.946Z"}','TOKEN.CREATE
01A2A1A0-AE8C-7233-91FF-5D40F27326FF
CAFÉ FEED
TOMÁS SILVA');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aea1-772b-851c-b7296c1d7212','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.969+00:00','access','invitation.create','01a2a1a0-aea0-7134-a386-8c9a76d8419b','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'joão@example.test',NULL,'{"email":"joão@example.test","roles":["buyer"]}','INVITATION.CREATE
01A2A1A0-AEA0-7134-A386-8C9A76D8419B
JOÃO@EXAMPLE.TEST
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aeb3-705c-9baa-d68ef420b285','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:51.987+00:00','access','role.create','01a2a1a0-aeb2-708c-97a1-9e6e9dde394a','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'Temp',NULL,'{"key":"temp","name":"Temp","permissions":[],"active":true}','ROLE.CREATE
01A2A1A0-AEB2-708C-97A1-9E6E9DDE394A
TEMP
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aeca-7586-a587-77c8393bdc8c','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:52.010+00:00','access','invitation.create','01a2a1a0-aec9-778b-957c-c81f20f36bc5','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'<ann@example.test>',NULL,'{"email":"<ann@example.test>","roles":["temp","viewer"]}','INVITATION.CREATE
01A2A1A0-AEC9-778B-957C-C81F20F36BC5
<ANN@EXAMPLE.TEST>
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aee7-70af-bf06-9d4204865994','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:52.039+00:00','access','role.delete','01a2a1a0-aeb2-708c-97a1-9e6e9dde394a','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'Temp','{"key":"temp","name":"Temp","permissions":[],"active":true}',NULL,'ROLE.DELETE
01A2A1A0-AEB2-708C-97A1-9E6E9DDE394A
TEMP
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-aef8-768d-a2ca-039231eba0c2','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:52.056+00:00','access','role.create','01a2a1a0-aef7-7468-8cb0-f8f4f4185fd0','01a2a1a0-a7a9-744b-8b29-4d306869f325','Inês Duarte',NULL,NULL,0,0,'Temp',NULL,'{"key":"temp","name":"Temp","permissions":["person:view:pay"],"active":true}','ROLE.CREATE
01A2A1A0-AEF7-7468-8CB0-F8F4F4185FD0
TEMP
INÊS DUARTE');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-af33-70f1-8a8d-0a5619e6f7d8','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:52.115+00:00','sign-in-failure','sign-in','tomas@example.test',NULL,NULL,NULL,NULL,0,1,'Wrong email or password. From 127.0.0.1.',NULL,NULL,'SIGN-IN
TOMAS@EXAMPLE.TEST
WRONG EMAIL OR PASSWORD. FROM 127.0.0.1.');
INSERT INTO "AuditEvent" VALUES('01a2a1a0-af3f-76db-bc05-15b9edd1e3e1','01a2a1a0-a91c-758b-9d22-3e6dad29030e','2026-12-23T06:39:52.127+00:00','refusal','GET roles','acme','01a2a1a0-aac7-758d-829f-7c8adc389f28','Tomás Silva',NULL,NULL,0,0,'403 role.view',NULL,NULL,'GET ROLES
ACME
403 ROLE.VIEW
TOMÁS SILVA');
CREATE TABLE "Category" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "Category_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Category" VALUES('01a2a1a0-aca1-710c-96f9-9e4de6c71eea','01a2a1a0-a91c-758b-9d22-3e6dad29030e','Pâtisserie','PÂTISSERIE',1);
CREATE TABLE "CategoryGrant" (
    "orgId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "categoryId" TEXT NOT NULL,

    PRIMARY KEY ("orgId", "userId", "categoryId"),
    CONSTRAINT "CategoryGrant_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "CategoryGrant_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES "Category" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "CategoryGrant" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-aca1-710c-96f9-9e4de6c71eea');
CREATE TABLE "Feedback" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "authorId" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Feedback_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Feedback_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Feedback" VALUES('01a2a1a0-ad8c-7349-80ec-a501efeadfc9','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28','The façade needs paint.','THE FAÇADE NEEDS PAINT.','2026-12-23T06:39:51.692+00:00');
CREATE TABLE "GroupMapping" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "group" TEXT NOT NULL,
    "roleId" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    CONSTRAINT "GroupMapping_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "GroupMapping_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES "Role" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "GroupMapping" VALUES('01a2a1a0-ae07-776c-8cc1-d21d02c66542','01a2a1a0-a91c-758b-9d22-3e6dad29030e','Einkäufer','01a2a1a0-a91d-722a-a691-823b8bef180a','EINKÄUFER
VIEWER');
CREATE TABLE "Identity" (
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "groups" TEXT NOT NULL DEFAULT '[]',

    PRIMARY KEY ("issuer", "subject"),
    CONSTRAINT "Identity_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Identity" VALUES('http://127.0.0.1:37367','robot','01a2a1a0-ae3c-7435-9c76-fec8b02fb82e','["Einkäufer"]');
CREATE TABLE "Invitation" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "roles" TEXT NOT NULL,
    "inviterId" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    "search" TEXT NOT NULL,
    CONSTRAINT "Invitation_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Invitation_inviterId_fkey" FOREIGN KEY ("inviterId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Invitation" VALUES('01a2a1a0-aea0-7134-a386-8c9a76d8419b','01a2a1a0-a91c-758b-9d22-3e6dad29030e','efbfe2b19003f48aeeeef53cfa3ad2f1f8701a86c32862699fa4387dd347e346','joão@example.test','buyer','01a2a1a0-a7a9-744b-8b29-4d306869f325','2026-12-30T06:39:51.967+00:00','JOÃO@EXAMPLE.TEST');
INSERT INTO "Invitation" VALUES('01a2a1a0-aec9-778b-957c-c81f20f36bc5','01a2a1a0-a91c-758b-9d22-3e6dad29030e','39f71d1e4cd3eda301c0a95c3bbf2566854c4f8cb09c66869fac7362cac78f50','<ann@example.test>','temp viewer','01a2a1a0-a7a9-744b-8b29-4d306869f325','2026-12-30T06:39:52.008+00:00','<ANN@EXAMPLE.TEST>');
CREATE TABLE "Logo" (
    "orgId" TEXT NOT NULL PRIMARY KEY,
    "png" BLOB NOT NULL,
    CONSTRAINT "Logo_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Logo" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e',X'89504E470D0A1A0A0000000D4948445200000004000000040802000000269309290000000970485973000003E8000003E801B57B526B0000001149444154089963F8CFC0004708165E0E00AE930FF1B8795B460000000049454E44AE426082');
CREATE TABLE "MappedRole" (
    "orgId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "mappingId" TEXT NOT NULL,

    PRIMARY KEY ("orgId", "userId", "mappingId"),
    CONSTRAINT "MappedRole_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "MappedRole_mappingId_fkey" FOREIGN KEY ("mappingId") REFERENCES "GroupMapping" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "MappedRole" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-ae3c-7435-9c76-fec8b02fb82e','01a2a1a0-ae07-776c-8cc1-d21d02c66542');
CREATE TABLE "MemberRole" (
    "orgId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "roleId" TEXT NOT NULL,

    PRIMARY KEY ("orgId", "userId", "roleId"),
    CONSTRAINT "MemberRole_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "MemberRole_roleId_fkey" FOREIGN KEY ("roleId") REFERENCES "Role" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "MemberRole" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-a7a9-744b-8b29-4d306869f325','01a2a1a0-a91e-74fe-b94f-d68a9d29fd4d');
INSERT INTO "MemberRole" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-aa37-77e8-91cd-f1fbfb8df0b4');
INSERT INTO "MemberRole" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-a91d-722a-a691-84f2f112366f');
INSERT INTO "MemberRole" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aba2-76cc-933c-236e9735ebc5','01a2a1a0-a91d-722a-a691-823b8bef180a');
CREATE TABLE "Membership" (
    "orgId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "byDirectory" BOOLEAN NOT NULL DEFAULT false,
    "grants" TEXT NOT NULL DEFAULT '',
    "denies" TEXT NOT NULL DEFAULT '',
    "claims" TEXT NOT NULL DEFAULT '[]',
    "phone" TEXT,
    "jobTitle" TEXT,
    "managerId" TEXT,
    "birthDate" TEXT,
    "contractEnd" TEXT,
    "salaryCents" INTEGER,
    "search" TEXT NOT NULL DEFAULT '',
    "version" INTEGER NOT NULL DEFAULT 1,

    PRIMARY KEY ("orgId", "userId"),
    CONSTRAINT "Membership_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Membership" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-a7a9-744b-8b29-4d306869f325',1,0,'','','[]',NULL,NULL,NULL,NULL,NULL,NULL,'',1);
INSERT INTO "Membership" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28',1,0,'audit:view','product:create','[{"type":"key","value":"kitchen"}]',NULL,'Pâtissier','01a2a1a0-a7a9-744b-8b29-4d306869f325','1998-03-01',NULL,5890000,'PÂTISSIER',3);
INSERT INTO "Membership" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aba2-76cc-933c-236e9735ebc5',1,0,'','','[]',NULL,NULL,NULL,NULL,NULL,NULL,'',1);
INSERT INTO "Membership" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-ae3c-7435-9c76-fec8b02fb82e',1,1,'','','[]',NULL,NULL,NULL,NULL,NULL,NULL,'',1);
CREATE TABLE "Message" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "roomId" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "authorId" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Message_roomId_fkey" FOREIGN KEY ("roomId") REFERENCES "Room" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Message_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Message" VALUES('01a2a1a0-adc1-760f-8f85-9f376de07758','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-ad9f-7538-97ef-8366511bdfe7',1,'01a2a1a0-ac3d-7078-833a-ee64f181e62e','À bientôt','À BIENTÔT','2026-12-23T06:39:51.745+00:00');
CREATE TABLE "Order" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "placedById" TEXT NOT NULL,
    "productId" TEXT,
    "productName" TEXT NOT NULL,
    "priceCents" INTEGER NOT NULL,
    "ageRestricted" BOOLEAN NOT NULL,
    "quantity" INTEGER NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'pending',
    "approvedById" TEXT,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Order_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Order_placedById_fkey" FOREIGN KEY ("placedById") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Order_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "Order" VALUES('01a2a1a0-ad79-765e-b16d-bb1b137b771d','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-acbf-75f0-88bb-b9d571ea0754','Crème brûlée',650,0,3,'pending',NULL,'CRÈME BRÛLÉE',1,'2026-12-23T06:39:51.673+00:00');
CREATE TABLE "Organization" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "publicPosts" BOOLEAN NOT NULL DEFAULT false,
    "brandColor" TEXT NOT NULL DEFAULT '#4f46e5',
    "version" INTEGER NOT NULL DEFAULT 1,
    "accessVersion" INTEGER NOT NULL DEFAULT 1
);
INSERT INTO "Organization" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','acme','Café Añejo',0,'#4f46e5',2,13);
CREATE TABLE "Participant" (
    "orgId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "roomId" TEXT NOT NULL,

    PRIMARY KEY ("roomId", "userId"),
    CONSTRAINT "Participant_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Participant_roomId_fkey" FOREIGN KEY ("roomId") REFERENCES "Room" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Participant" VALUES('01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28','01a2a1a0-ad9f-7538-97ef-8366511bdfe7');
CREATE TABLE "PasswordReset" (
    "hash" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    CONSTRAINT "PasswordReset_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "PasswordReset" VALUES('0a17e7c02439085dfb2126dc4b6e195d64f46749915d993addd2a2d822e3da71','01a2a1a0-a7a9-744b-8b29-4d306869f325','2026-12-23T07:39:53.312+00:00');
CREATE TABLE "Post" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "authorId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Post_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Post_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Post" VALUES('01a2a1a0-ad62-7000-8407-716653866e22','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28','Résumé of the week','100% done.
It''s naïve; \ and 東京 too.','published','RÉSUMÉ OF THE WEEK
100 DONE.
IT''S NAÏVE;  AND 東京 TOO.',1,'2026-12-23T06:39:51.650+00:00');
CREATE TABLE "Product" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "creatorId" TEXT NOT NULL,
    "categoryId" TEXT,
    "name" TEXT NOT NULL,
    "priceCents" INTEGER NOT NULL,
    "ageRestricted" BOOLEAN NOT NULL DEFAULT false,
    "archived" BOOLEAN NOT NULL DEFAULT false,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "Product_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Product_creatorId_fkey" FOREIGN KEY ("creatorId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Product_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES "Category" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Product" VALUES('01a2a1a0-acbf-75f0-88bb-b9d571ea0754','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-a7a9-744b-8b29-4d306869f325','01a2a1a0-aca1-710c-96f9-9e4de6c71eea','Crème brûlée',650,0,0,'CRÈME BRÛLÉE',1);
CREATE TABLE "Role" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "permissions" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "builtIn" BOOLEAN NOT NULL DEFAULT false,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "Role_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Role" VALUES('01a2a1a0-a91d-722a-a691-823b8bef180a','01a2a1a0-a91c-758b-9d22-3e6dad29030e','viewer','Viewer','product:view',1,1,'VIEWER
VIEWER',1);
INSERT INTO "Role" VALUES('01a2a1a0-a91d-722a-a691-84f2f112366f','01a2a1a0-a91c-758b-9d22-3e6dad29030e','member','Member','product:view post:create post:edit:own product:create product:edit:own order:create room:create',1,1,'MEMBER
MEMBER',1);
INSERT INTO "Role" VALUES('01a2a1a0-a91d-722a-a691-89ed93cf3b0c','01a2a1a0-a91c-758b-9d22-3e6dad29030e','editor','Editor','product:view post:create post:edit:own product:create product:edit:own order:create room:create post:edit:any product:edit:category',1,1,'EDITOR
EDITOR',1);
INSERT INTO "Role" VALUES('01a2a1a0-a91d-722a-a691-8d5ea0dcb237','01a2a1a0-a91c-758b-9d22-3e6dad29030e','supervisor','Supervisor','product:view post:create post:edit:own product:create product:edit:own order:create room:create person:view:team',1,1,'SUPERVISOR
SUPERVISOR',1);
INSERT INTO "Role" VALUES('01a2a1a0-a91d-722a-a691-91206253051d','01a2a1a0-a91c-758b-9d22-3e6dad29030e','manager','Manager','product:view post:create post:edit:own product:create product:edit:own order:create room:create person:view:reports order:view:any order:approve product:edit:any',1,1,'MANAGER
MANAGER',1);
INSERT INTO "Role" VALUES('01a2a1a0-a91d-722a-a691-950c7b902a01','01a2a1a0-a91c-758b-9d22-3e6dad29030e','hr','HR','product:view post:create post:edit:own product:create product:edit:own order:create room:create person:view:any person:edit:job',1,1,'HR
HR',1);
INSERT INTO "Role" VALUES('01a2a1a0-a91d-722a-a691-995a0378913d','01a2a1a0-a91c-758b-9d22-3e6dad29030e','finance','Finance','product:view post:create post:edit:own product:create product:edit:own order:create room:create person:view:any person:view:pay person:edit:pay order:view:any account:view:any',1,1,'FINANCE
FINANCE',1);
INSERT INTO "Role" VALUES('01a2a1a0-a91d-722a-a691-9e2584b5b3db','01a2a1a0-a91c-758b-9d22-3e6dad29030e','admin','Admin','post:create post:edit:own post:edit:any product:view product:create product:edit:own product:edit:category product:edit:any product:delete order:create order:view:any order:approve person:view:team person:view:reports person:view:any person:view:pay person:edit:job person:edit:pay account:view:any room:create report:contracts member:manage member:view-as role:manage settings:manage token:manage audit:view access:inspect',1,1,'ADMIN
ADMIN',1);
INSERT INTO "Role" VALUES('01a2a1a0-a91e-74fe-b94f-d68a9d29fd4d','01a2a1a0-a91c-758b-9d22-3e6dad29030e','owner','Owner','post:create post:edit:own post:edit:any product:view product:create product:edit:own product:edit:category product:edit:any product:delete order:create order:view:any order:approve person:view:team person:view:reports person:view:any person:view:pay person:edit:job person:edit:pay account:view:any room:create report:contracts member:manage member:view-as role:manage settings:manage token:manage audit:view access:inspect',1,1,'OWNER
OWNER',1);
INSERT INTO "Role" VALUES('01a2a1a0-aa37-77e8-91cd-f1fbfb8df0b4','01a2a1a0-a91c-758b-9d22-3e6dad29030e','buyer','Acheteur général','order:create product:view',1,0,'BUYER
ACHETEUR GÉNÉRAL',1);
INSERT INTO "Role" VALUES('01a2a1a0-aef7-7468-8cb0-f8f4f4185fd0','01a2a1a0-a91c-758b-9d22-3e6dad29030e','temp','Temp','person:view:pay',1,0,'TEMP
TEMP',1);
CREATE TABLE "Room" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "creatorId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "Room_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Room_creatorId_fkey" FOREIGN KEY ("creatorId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Room" VALUES('01a2a1a0-ad9f-7538-97ef-8366511bdfe7','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-ac3d-7078-833a-ee64f181e62e','Équipe',NULL,'ÉQUIPE',1);
CREATE TABLE "RouteRule" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "roles" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    CONSTRAINT "RouteRule_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "Organization" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "RouteRule" VALUES('01a2a1a0-adf2-7451-afb0-ba0a9af7498c','01a2a1a0-a91c-758b-9d22-3e6dad29030e','GET','categories','owner','GET CATEGORIES
OWNER',1);
CREATE TABLE "Session" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "userAgent" TEXT NOT NULL,
    "groupsUnknown" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" DATETIME NOT NULL,
    "viewOrgId" TEXT,
    "viewUserId" TEXT,
    "viewUntil" DATETIME,
    CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Session" VALUES('sstWMDSTRgLhDuRI4Q72nuWI9bv9LSqXEoTHSQM--5U','01a2a1a0-a7a9-744b-8b29-4d306869f325','node',0,'2026-12-23T06:39:50.233+00:00','2027-01-06T06:39:50.229+00:00',NULL,NULL,NULL);
INSERT INTO "Session" VALUES('lezglwIuwELkXQO96gtkk6Ac4NoarprwG0ubqOwl6UI','01a2a1a0-aac7-758d-829f-7c8adc389f28','node',0,'2026-12-23T06:39:51.036+00:00','2027-01-06T06:39:51.035+00:00',NULL,NULL,NULL);
INSERT INTO "Session" VALUES('N0ohyJZjtGNTFf-IFFLHfHhKbXk4CIFmMeF7WuOpUGg','01a2a1a0-aba2-76cc-933c-236e9735ebc5','node',0,'2026-12-23T06:39:51.235+00:00','2027-01-06T06:39:51.235+00:00',NULL,NULL,NULL);
INSERT INTO "Session" VALUES('OzE-5s40Lt-LyohdS3ZZqmCUN0L62aV2RB5ng_YpSzU','01a2a1a0-ac3d-7078-833a-ee64f181e62e','node',0,'2026-12-23T06:39:51.390+00:00','2027-01-06T06:39:51.390+00:00',NULL,NULL,NULL);
CREATE TABLE "Statement" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "amountCents" INTEGER NOT NULL,
    "search" TEXT NOT NULL,
    CONSTRAINT "Statement_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Statement" VALUES('019d224a-7c00-76d5-8a87-8a120ce79b83','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-acd6-7500-a450-a289f81f132c','2026-03-25','Jalapeños',-1250,'JALAPEÑOS');
CREATE TABLE "Throttle" (
    "key" TEXT NOT NULL PRIMARY KEY,
    "attempts" INTEGER NOT NULL,
    "resetAt" DATETIME NOT NULL
);
INSERT INTO "Throttle" VALUES('0428f5e33ebdc07ba551f9bd0ae2d319e39a860661e88b025ce6660e091129f8',4,'2026-12-23T06:54:49.811+00:00');
INSERT INTO "Throttle" VALUES('b06ba21613c0646aedd8b77a1ba2021952ffb080c6ae86c32bbb6cbef3132009',0,'2026-12-23T06:54:50.206+00:00');
INSERT INTO "Throttle" VALUES('f40f44fe1d870ca7f9f845d2bc9594c71bd8ecffee1d4e3d395d37c827c905da',0,'2026-12-23T06:54:50.207+00:00');
INSERT INTO "Throttle" VALUES('a15c9f518da60f6e69e3d5c2f986dc42fec4073cccab1817934a5ca28f03753d',1,'2026-12-23T06:54:50.208+00:00');
INSERT INTO "Throttle" VALUES('6e57bff0fce0e4baca287bc79c28fc2ef2d093baf990c76bb92a0a4b9bd97ab5',1,'2026-12-23T06:54:51.007+00:00');
INSERT INTO "Throttle" VALUES('b067e5ce2f16d75c478bae39cba6078ecaeab29f5156f86d1a78b201970f81ac',1,'2026-12-23T06:54:51.008+00:00');
INSERT INTO "Throttle" VALUES('343c32e6ec2ab202df49fb8de3912305fb6cc345d45e2c8281f84fc25325bee5',0,'2026-12-23T06:54:51.215+00:00');
INSERT INTO "Throttle" VALUES('971fd764776c09c93c677a30cc12943f34db5b5090b28817178f89394173a15a',0,'2026-12-23T06:54:51.216+00:00');
INSERT INTO "Throttle" VALUES('66906dc9810ad8436b8e6fe6f75c5ad09924aef63e0ad7c8b9fd28cf40cfa96c',0,'2026-12-23T06:54:51.369+00:00');
INSERT INTO "Throttle" VALUES('9a854050ed0841cde476bb1dac4eadbfb814721e72053e29be971e2a75a8e685',0,'2026-12-23T06:54:51.370+00:00');
CREATE TABLE "Token" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "orgId" TEXT NOT NULL,
    "holderId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "scopes" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    "lastUsedAt" DATETIME,
    "search" TEXT NOT NULL,
    CONSTRAINT "Token_orgId_holderId_fkey" FOREIGN KEY ("orgId", "holderId") REFERENCES "Membership" ("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "Token" VALUES('01a2a1a0-ae8c-7233-91ff-5d40f27326ff','01a2a1a0-a91c-758b-9d22-3e6dad29030e','01a2a1a0-aac7-758d-829f-7c8adc389f28','6987f83981037363c041a9364091999e513fb88e8a160630f44e27160c76a008','Café feed','products:read','2027-01-22T06:39:51.946+00:00',NULL,'CAFÉ FEED');
CREATE TABLE "User" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "email" TEXT,
    "name" TEXT NOT NULL,
    "search" TEXT NOT NULL,
    "emailSearch" TEXT NOT NULL,
    "passwordHash" TEXT,
    "superuser" BOOLEAN NOT NULL DEFAULT false,
    "demo" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);
INSERT INTO "User" VALUES('01a2a1a0-a7a9-744b-8b29-4d306869f325','ines@example.test','Inês Duarte','INÊS DUARTE','INES@EXAMPLE.TEST','$argon2id$v=19$m=19456,t=2,p=1$keDNeHPmA/5Ox41d5Dkk/g$6zOpbfnOsRmVuY2e8kd2WvAKRxAd4uDzrx9u/esR5OQ',0,0,'2026-12-23T06:39:50.185+00:00');
INSERT INTO "User" VALUES('01a2a1a0-aac7-758d-829f-7c8adc389f28','tomas@example.test','Tomás Silva','TOMÁS SILVA','TOMAS@EXAMPLE.TEST','$argon2id$v=19$m=19456,t=2,p=1$IZRfUATldD10p5FyCzX/Ig$ZgPASAWHRUj5qg7+L8+Rw91Q+63qJ8MtNXPf+tx2jTA',0,0,'2026-12-23T06:39:50.983+00:00');
INSERT INTO "User" VALUES('01a2a1a0-aba2-76cc-933c-236e9735ebc5','<zoe@example.test>','Zoë Park','ZOË PARK','<ZOE@EXAMPLE.TEST>','$argon2id$v=19$m=19456,t=2,p=1$qdWkuzWgEBXQ/wDpSxk5/A$HudJycfLw58f0oh2DVrEaggk8K3QV+06ijRCGwCMe2k',0,0,'2026-12-23T06:39:51.202+00:00');
INSERT INTO "User" VALUES('01a2a1a0-ac3d-7078-833a-ee64f181e62e','lea@example.test','Lea Ver','LEA VER','LEA@EXAMPLE.TEST','$argon2id$v=19$m=19456,t=2,p=1$9cLNgRfMxTvDwEjfUf48qg$yJ8nQ4fA/0jLJIgcnWF1QhI3+0tr6E1dBq1o5gMhlMI',0,0,'2026-12-23T06:39:51.357+00:00');
INSERT INTO "User" VALUES('01a2a1a0-ae3c-7435-9c76-fec8b02fb82e',NULL,'robot','ROBOT','',NULL,0,0,'2026-12-23T06:39:51.868+00:00');
CREATE TABLE "_prisma_migrations" (
    "id"                    TEXT PRIMARY KEY NOT NULL,
    "checksum"              TEXT NOT NULL,
    "finished_at"           DATETIME,
    "migration_name"        TEXT NOT NULL,
    "logs"                  TEXT,
    "rolled_back_at"        DATETIME,
    "started_at"            DATETIME NOT NULL DEFAULT current_timestamp,
    "applied_steps_count"   INTEGER UNSIGNED NOT NULL DEFAULT 0
);
INSERT INTO "_prisma_migrations" VALUES('73126184-c92e-4fc5-965e-eb08b8b736f6','4ccfafaec3ec19deee97a6497b5a32547781fbc860f788f42f6f942824e7bc83','2026-12-23T06:39:48.705+00:00','20261221060602_init',NULL,NULL,'2026-12-23T06:39:48.647+00:00',1);
INSERT INTO "_prisma_migrations" VALUES('7d613193-5e71-4580-9a91-eb9c15850d5d','6e66bacf997ffdeac0fd4982087c479a5250546391123fdb7b797732993841c1','2026-12-23T06:39:48.712+00:00','20261221060605_append_only_audit',NULL,NULL,'2026-12-23T06:39:48.706+00:00',1);
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");
CREATE INDEX "Session_userId_idx" ON "Session"("userId");
CREATE INDEX "Session_expiresAt_idx" ON "Session"("expiresAt");
CREATE INDEX "Identity_userId_idx" ON "Identity"("userId");
CREATE INDEX "Throttle_resetAt_idx" ON "Throttle"("resetAt");
CREATE UNIQUE INDEX "Organization_slug_key" ON "Organization"("slug");
CREATE UNIQUE INDEX "Role_orgId_key_key" ON "Role"("orgId", "key");
CREATE INDEX "Membership_userId_idx" ON "Membership"("userId");
CREATE INDEX "Membership_orgId_managerId_userId_idx" ON "Membership"("orgId", "managerId", "userId");
CREATE INDEX "MemberRole_roleId_idx" ON "MemberRole"("roleId");
CREATE INDEX "GroupMapping_group_idx" ON "GroupMapping"("group");
CREATE UNIQUE INDEX "GroupMapping_orgId_group_roleId_key" ON "GroupMapping"("orgId", "group", "roleId");
CREATE INDEX "MappedRole_mappingId_idx" ON "MappedRole"("mappingId");
CREATE INDEX "MappedRole_userId_idx" ON "MappedRole"("userId");
CREATE INDEX "CategoryGrant_categoryId_idx" ON "CategoryGrant"("categoryId");
CREATE INDEX "AccountGrant_accountId_userId_idx" ON "AccountGrant"("accountId", "userId");
CREATE UNIQUE INDEX "RouteRule_orgId_method_path_key" ON "RouteRule"("orgId", "method", "path");
CREATE UNIQUE INDEX "Invitation_hash_key" ON "Invitation"("hash");
CREATE INDEX "Invitation_orgId_id_idx" ON "Invitation"("orgId", "id");
CREATE UNIQUE INDEX "Token_hash_key" ON "Token"("hash");
CREATE INDEX "Token_orgId_id_idx" ON "Token"("orgId", "id");
CREATE INDEX "Token_orgId_holderId_id_idx" ON "Token"("orgId", "holderId", "id");
CREATE INDEX "AuditEvent_orgId_id_idx" ON "AuditEvent"("orgId", "id");
CREATE INDEX "AuditEvent_orgId_kind_id_idx" ON "AuditEvent"("orgId", "kind", "id");
CREATE INDEX "AuditEvent_orgId_actorId_id_idx" ON "AuditEvent"("orgId", "actorId", "id");
CREATE INDEX "AuditEvent_orgId_outsider_id_idx" ON "AuditEvent"("orgId", "outsider", "id");
CREATE INDEX "Post_orgId_id_idx" ON "Post"("orgId", "id");
CREATE INDEX "Post_orgId_status_id_idx" ON "Post"("orgId", "status", "id");
CREATE INDEX "Post_orgId_authorId_id_idx" ON "Post"("orgId", "authorId", "id");
CREATE INDEX "Category_orgId_id_idx" ON "Category"("orgId", "id");
CREATE INDEX "Product_orgId_id_idx" ON "Product"("orgId", "id");
CREATE INDEX "Product_categoryId_idx" ON "Product"("categoryId");
CREATE INDEX "Order_orgId_id_idx" ON "Order"("orgId", "id");
CREATE INDEX "Order_orgId_placedById_id_idx" ON "Order"("orgId", "placedById", "id");
CREATE INDEX "Order_productId_idx" ON "Order"("productId");
CREATE INDEX "Account_orgId_id_idx" ON "Account"("orgId", "id");
CREATE INDEX "Statement_accountId_id_idx" ON "Statement"("accountId", "id");
CREATE INDEX "Room_orgId_id_idx" ON "Room"("orgId", "id");
CREATE INDEX "Room_orgId_key_id_idx" ON "Room"("orgId", "key", "id");
CREATE INDEX "Participant_orgId_userId_roomId_idx" ON "Participant"("orgId", "userId", "roomId");
CREATE INDEX "Message_roomId_id_idx" ON "Message"("roomId", "id");
CREATE UNIQUE INDEX "Message_roomId_sequence_key" ON "Message"("roomId", "sequence");
CREATE INDEX "Feedback_orgId_id_idx" ON "Feedback"("orgId", "id");
CREATE TRIGGER "AuditEvent_no_update" BEFORE UPDATE ON "AuditEvent"
BEGIN
    SELECT RAISE(ABORT, 'The audit log is append-only');
END;
CREATE TRIGGER "AuditEvent_no_delete" BEFORE DELETE ON "AuditEvent" WHEN NOT OLD."outsider"
BEGIN
    SELECT RAISE(ABORT, 'The audit log is append-only');
END;
COMMIT;
