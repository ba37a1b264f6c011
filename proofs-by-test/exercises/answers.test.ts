import { test } from "vitest";
import * as answers from "./answers.ts";
import { marking } from "./marking.ts";

for (const [title, mark] of Object.entries(marking)) test(title, () => mark(answers));
