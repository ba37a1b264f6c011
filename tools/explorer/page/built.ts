import type { PageData } from "../data.ts";

export const built: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");
