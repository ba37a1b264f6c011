import { differs, equation, forAll, law, nil } from "../kit/index.ts";
import { f, xs } from "./free.ts";
import { last, map } from "./terms.ts";

export const lastMap = law({
  id: "last-map",
  section: "5",
  why: "Of a list that is mapped and then dropped but for its last, only the last need be mapped.",
  code: ["spec/list.ts"],
  checks: [forAll(equation(last(map(f)(xs)), f(last(xs)), differs(xs, nil)))],
});
