/** C++ cannot list its own functions, so they are read from its text. */

/** Joins the parts of a pattern, with room for spaces between them. */
const spaced = (...parts: readonly RegExp[]): RegExp =>
  new RegExp(parts.map(({ source }) => source).join("\\s*"));

const RESULT = /\b(?:int|long|short|unsigned|ll|\w+_t|auto|string)\s/;
const NAME = /(?<name>\w+)/;
/** That of a function, or of a lambda: `= [&] (`. */
const OPENING = /(?:=\s*\[[^\]]*\]\s*)?\(/;
const TYPE = /(?:const\s+)?(?:std::)?(?<type>string|string_view|char)\b/;
/** `const &s`, `* s` or `s[]`. */
const PARAMETER = /(?<parameter>[\s&*]*(?:const\b[\s&*]*)?\w*\s*(?:\[\w*\])?)/;
const DEFAULTED_PARAMETERS = /(?:,[^,()=]+=[^,()]+)*/;
/** With any `const` or `-> int`. */
const CLOSING = /\)[^(){}]*$/;

const TAKES_A_STRING = spaced(
  RESULT,
  NAME,
  OPENING,
  TYPE,
  PARAMETER,
  DEFAULTED_PARAMETERS,
  CLOSING,
);
const OPENS_A_SCOPE = /\b(?<kind>class|struct|namespace)\b\s*(?<name>[\w:]*\w)?[^()]*$/;

interface Scope {
  readonly kind: string;
  readonly name: string;
  /** It is a function's body, or the private part of a class. */
  isHidden: boolean;
}

/** Each function and public method that takes one string, by name, with an expression that calls it. */
export function callsIn(code: string): ReadonlyMap<string, string> {
  const calls = new Map<string, Call>();
  const scopes: Scope[] = [];
  // Each piece is the text before a brace or a semicolon.
  for (const [, head = "", mark] of code.replace(/^\s*#.*/gm, "").matchAll(/([^{};]*)([{};])/g)) {
    const scope = scopes.at(-1);
    const access = head.match(/\b(public|private|protected)\s*:/g)?.at(-1);
    if (scope && access) scope.isHidden = !access.startsWith("public");

    const call = mark !== "}" && scopes.every(({ isHidden }) => !isHidden) && callOf(head, scopes);
    if (call) calls.set(call.full, call);

    const { kind = "block", name = "" } = OPENS_A_SCOPE.exec(head)?.groups ?? {};
    if (mark === "{") scopes.push({ kind, name, isHidden: kind === "class" || kind === "block" });
    if (mark === "}") scopes.pop();
  }
  const all = [...calls.values()];
  const isUnique = (short: string): boolean =>
    all.filter((call) => call.short === short).length === 1;
  return new Map(
    all.map(({ short, full, expression }) => [isUnique(short) ? short : full, expression]),
  );
}

interface Call {
  /** "Solution.go", and the same with all that encloses it: "mine.Solution.go". */
  readonly short: string;
  readonly full: string;
  /** In terms of driver.hpp. */
  readonly expression: string;
}

function callOf(head: string, scopes: readonly Scope[]): Call | undefined {
  const { name, type, parameter = "" } = TAKES_A_STRING.exec(head)?.groups ?? {};
  const isPointer = type === "char" && /[*[]/.test(parameter);
  if (!name || (type === "char" && !isPointer)) return undefined;
  const owners = scopes.flatMap((scope) => scope.name.split("::")).filter(Boolean);
  const isMethod = ["class", "struct"].includes(scopes.at(-1)?.kind ?? "");
  const target = isMethod ? `lbs_new<${owners.join("::")}>()->` : `${owners.join("::")}::`;
  return {
    short: isMethod ? `${owners.at(-1)}.${name}` : name,
    full: [...owners, name].join("."),
    expression: `${target}${name}(${isPointer ? "&lbs_s[0]" : "lbs_s"})`,
  };
}
