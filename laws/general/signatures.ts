/** The types of the package's functions, as Haskell would give them. The checker of proofs trusts these. */

import * as lists from "../../spec/list.ts";
import * as maybes from "../../spec/maybe.ts";
import {
  declare,
  fn,
  listType as list,
  NUMBER,
  pairType as pair,
  TRUTH,
  type Type,
  type,
  typeVariable,
} from "../kit/internal.ts";
import * as code from "./functions.ts";

const [a, b, c] = [typeVariable(), typeVariable(), typeVariable()];
const maybe = (value: Type): Type => type("Maybe", value);

declare(lists.inits, fn(list(a), list(list(a))));
declare(lists.tails, fn(list(a), list(list(a))));
declare(lists.head, fn(list(a), a));
declare(lists.last, fn(list(a), a));
declare(lists.concat, fn(list(list(a)), list(a)));
declare(code.tail, fn(list(a), list(a)));
declare(code.length, fn(list(a), NUMBER));
declare(code.append, fn(list(a), list(a), list(a)));
declare(code.map, fn(fn(a, b), list(a), list(b)));
declare(code.filter, fn(fn(a, TRUTH), list(a), list(a)));
declare(code.all, fn(fn(a, TRUTH), list(a), TRUTH));
declare(code.any, fn(fn(a, TRUTH), list(a), TRUTH));
declare(code.maxBy, fn(fn(a, NUMBER), list(a), a));
declare(code.foldr, fn(fn(a, b, b), b, list(a), b));
declare(code.scanr, fn(fn(a, b, b), b, list(a), list(b)));

declare(code.nothing, maybe(a));
declare(maybes.Just, fn(a, maybe(a)));
declare(maybes.filtJust, fn(list(maybe(a)), list(a)));
declare(maybes.bind, fn(maybe(a), fn(a, maybe(b)), maybe(b)));
declare(code.bound, fn(fn(a, maybe(b)), maybe(a), maybe(b)));
declare(code.kleisli, fn(fn(b, maybe(c)), fn(a, maybe(b)), a, maybe(c)));

declare(code.fst, fn(pair(a, b), a));
declare(code.snd, fn(pair(a, b), b));
declare(code.pair, fn(fn(a, b), fn(a, c), a, pair(b, c)));
declare(code.both, fn(fn(a, b, b), fn(a, c, c), a, pair(b, c), pair(b, c)));
declare(code.seeds, fn(a, b, pair(a, b)));
