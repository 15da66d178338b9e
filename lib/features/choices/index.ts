import { type Feature, endpoint, members } from "@/lib/resources";
import { choicesPage, choicesQuery } from "./schema";
import { searchChoices } from "./search";

export const pickerChoices = endpoint("GET choices/[kind]", {
  summary: "Search the choices of a picker",
  entry: members,
  input: choicesQuery,
  output: choicesPage,
  run: searchChoices,
});

export const choicesFeature: Feature = { handlers: [pickerChoices] };
