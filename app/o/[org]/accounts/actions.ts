"use server";

import { accounts, statements } from "@/lib/features/accounts";
import { action } from "@/lib/guards";

export const createAccount = action(accounts.create, ({ id }) => ({ goTo: `accounts/${id}` }));
export const updateAccount = action(accounts.update, () => ({ notice: "Saved." }));
export const deleteAccount = action(accounts.delete, () => ({ goTo: "accounts" }));
export const addStatement = action(statements.create, () => ({ notice: "Added." }));
