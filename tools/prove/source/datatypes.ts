/**
 * The tagged unions and the unions of strings that the source declares. They only suggest a sort for
 * a value: one that does not fit it is refused, so a wrong annotation proves nothing.
 */

import { isDeepStrictEqual } from "node:util";
import ts from "#typescript";
import type { Domain } from "../../../laws/kit/index.ts";
import { type Alternative, onceFor } from "../../../laws/kit/internal.ts";
import type { Program } from "../load.ts";
import {
  ANY,
  BOOL,
  type Constructor,
  constructorsOf,
  type Family,
  INT,
  listOf,
  literalsOf,
  recordOf,
  type Sort,
  stringSort,
  tupleOf,
  unknownSort,
} from "../logic/sorts.ts";
import { outside } from "../refusal.ts";
import { descendants, type Names } from "./names.ts";
import { isUsers } from "./paths.ts";

/** What the type parameters stand for. */
type Bound = ReadonlyMap<ts.Declaration, Sort>;

/** One alternative of a union. */
interface Member {
  readonly node: ts.Node;
  readonly bound: Bound;
}

interface Union extends Family {
  readonly tagField: string;
  readonly parameters: readonly ts.Declaration[];
  /** The names of each constructor's fields, the tag's included. */
  readonly shapes: ReadonlyMap<string, ReadonlySet<string>>;
}

const MAX_DEPTH = 30;

/** The names of the logic's own families. */
const RESERVED = ["Array", "string", "number", "boolean", "unknown"];

export class Datatypes {
  readonly #names: Names;
  readonly #unions = new Map<object, Union>();
  readonly #data = new Map<object, Union>();
  readonly #literals: Sort[] = [];

  constructor({ files }: Program, names: Names) {
    this.#names = names;
    // Of two types that fit, the user's comes first, and then the spec's.
    const rank = (path: string): number => (isUsers(path) ? 0 : path.startsWith("spec/") ? 1 : 2);
    const ranked = [...files]
      .filter(([path]) => !path.startsWith("laws/kit/"))
      .sort(([a], [b]) => rank(a) - rank(b));
    for (const [, { source }] of ranked)
      for (const union of descendants(source).filter(ts.isUnionTypeNode)) this.#declare(union);
  }

  /** One of the kit's datatypes, unless a union has just its constructors. */
  declareData(
    alternatives: readonly Alternative[],
    sortOf: (field: Domain<unknown>) => Sort,
  ): void {
    const shapes = new Map(
      alternatives.map(({ tag, fields }) => [tag, new Set(["tag", ...Object.keys(fields)])]),
    );
    const [, written] =
      [...this.#unions].find(
        ([key, union]) => "kind" in key && isDeepStrictEqual(union.shapes, shapes),
      ) ?? [];
    const constructors = (): Constructor[] =>
      alternatives.map(({ tag, fields }) => ({
        tag,
        fields: new Map(Object.entries(fields).map(([key, field]) => [key, sortOf(field)])),
      }));
    const name = [...shapes.keys()].join(" | ");
    const union = { name, tagField: "tag", constructors, parameters: [], shapes };
    this.#data.set(alternatives, written ?? this.#add(alternatives, union));
  }

  /** The sort of such a datatype, at unknown arguments. */
  dataSort(alternatives: readonly Alternative[]): Sort {
    const union = this.#data.get(alternatives);
    return union ? atUnknowns(union) : ANY;
  }

  /** A union that has all these strings. */
  literalsWith(strings: readonly string[]): Sort | undefined {
    return this.#literals.find((sort) => strings.every((text) => tagsOf(sort).includes(text)));
  }

  /** Strings over a union of characters that has all of these. */
  textWith(text: string): Sort | undefined {
    if (text === "") return stringSort(unknownSort());
    const alphabet = this.#literals.find(
      (sort) => isAlphabet(sort) && [...text].every((c) => tagsOf(sort).includes(c)),
    );
    return alphabet && stringSort(alphabet);
  }

  /** The unions that have an object with these keys, at unknown arguments. */
  unionsWith(keys: readonly string[], stringAt: (key: string) => string | undefined): Sort[] {
    return [...this.#unions.values()]
      .filter(({ tagField, shapes }) => {
        const tag = stringAt(tagField);
        const shape = tag === undefined ? undefined : shapes.get(tag);
        return shape?.size === keys.length && keys.every((key) => shape.has(key));
      })
      .map(atUnknowns);
  }

  #declare(node: ts.UnionTypeNode): void {
    const parameters = parametersAround(node);
    const members = this.#members(node, new Map(), 0);
    const strings = members.flatMap((member) => stringIn(member.node) ?? []);
    if (strings.length === members.length) this.#literals.push(literalsOf(strings));

    const fields = members.map((member) => fieldsOf(member.node));
    const tagsAt = (key: string): string[] => fields.flatMap((of) => stringIn(of.get(key)) ?? []);
    const tagField = [...(fields[0]?.keys() ?? [])].find(
      (key) => new Set(tagsAt(key)).size === members.length,
    );
    if (tagField === undefined) return;
    const tags = tagsAt(tagField);
    const constructors = (args: readonly Sort[]): Constructor[] =>
      this.#members(node, bind(parameters, args), 0).map((member, i) => ({
        tag: tags[i] ?? "",
        fields: this.#fieldSorts(member, 0, tagField),
      }));
    const name = ts.isTypeAliasDeclaration(node.parent) ? node.parent.name.text : tags.join(" | ");
    const shapes = new Map(tags.map((tag, i) => [tag, new Set(fields[i]?.keys())]));
    this.#add(node, { name, tagField, constructors, parameters, shapes });
  }

  /** Two families with one name would be taken for one, so a name that is taken gets a number. */
  #add(key: object, { name, constructors, ...rest }: Omit<Union, "kind">): Union {
    const taken = [...RESERVED, ...[...this.#unions.values()].map((other) => other.name)];
    const union: Union = {
      ...rest,
      kind: "tagged",
      name: taken.includes(name) ? `${name} (${this.#unions.size + 1})` : name,
      // A sort's arguments are one array for as long as the sort lives.
      constructors: onceFor(constructors),
    };
    this.#unions.set(key, union);
    return union;
  }

  /** The alternatives of a union, through any names for them. */
  #members(node: ts.Node, bound: Bound, depth: number): readonly Member[] {
    if (ts.isUnionTypeNode(node))
      return node.types.flatMap((type) => this.#members(type, bound, depth));
    const named = depth < MAX_DEPTH && this.#referent(node, bound, depth);
    return named ? this.#members(named.node, named.bound, depth + 1) : [{ node, bound }];
  }

  /** What a name for a type stands for. Its arguments are worked out only once they are needed. */
  #referent(node: ts.Node, bound: Bound, depth: number): Member | undefined {
    if (!ts.isTypeReferenceNode(node)) return undefined;
    const declaration = this.#names.declarationOf(node.typeName);
    if (!declaration) return undefined;
    if (!ts.isTypeAliasDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration))
      return undefined;
    const args = (node.typeArguments ?? []).map((type) => this.#sortOf(type, bound, depth + 1));
    return {
      node: ts.isTypeAliasDeclaration(declaration) ? declaration.type : declaration,
      bound: bind(declaration.typeParameters ?? [], args),
    };
  }

  #fieldSorts({ node, bound }: Member, depth: number, tagField?: string): Map<string, Sort> {
    const isSimple = (member: ts.TypeElement): boolean =>
      ts.isPropertySignature(member) && !member.questionToken;
    const members =
      ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node) ? node.members : [];
    const odd = members.find((member) => !isSimple(member));
    if (odd) throw outside("a member that is not a required field").at(odd);
    const fields = [...fieldsOf(node)].filter(([key]) => key !== tagField);
    return new Map(fields.map(([key, type]) => [key, this.#sortOf(type, bound, depth + 1)]));
  }

  /** A type that the logic lacks is ANY: its values can be passed around, but not looked into. */
  #sortOf(type: ts.Node, bound: Bound, depth: number): Sort {
    const of = (inner: ts.Node): Sort => this.#sortOf(inner, bound, depth + 1);
    const K = ts.SyntaxKind;
    if (depth > MAX_DEPTH) return ANY;
    if (type.kind === K.NumberKeyword) return INT;
    if (type.kind === K.BooleanKeyword) return BOOL;
    if (type.kind === K.StringKeyword) {
      const alphabet = this.#literals.find(isAlphabet);
      return alphabet ? stringSort(alphabet) : ANY;
    }
    if (ts.isParenthesizedTypeNode(type) || ts.isNamedTupleMember(type)) return of(type.type);
    if (ts.isTypeOperatorNode(type) && type.operator === K.ReadonlyKeyword) return of(type.type);
    if (ts.isArrayTypeNode(type)) return listOf(of(type.elementType));
    if (ts.isTupleTypeNode(type)) return tupleOf(type.elements.map(of));
    if (ts.isTypeLiteralNode(type) || ts.isInterfaceDeclaration(type))
      return recordOf(this.#fieldSorts({ node: type, bound }, depth + MAX_DEPTH / 6));

    const union = this.#unions.get(type);
    if (union) return { family: union, args: union.parameters.map((p) => bound.get(p) ?? ANY) };
    if (ts.isUnionTypeNode(type) || ts.isLiteralTypeNode(type)) {
      const members = this.#members(type, bound, depth + 1).map(({ node }) => node);
      const strings = members.flatMap((node) => stringIn(node) ?? []);
      if (strings.length === members.length) return literalsOf(strings);
      return members.every((node) => /^-?\d+$/.test(node.getText())) ? INT : ANY;
    }

    const named = this.#referent(type, bound, depth);
    if (named) return this.#sortOf(named.node, named.bound, depth + 1);
    if (!ts.isTypeReferenceNode(type)) return ANY;
    const [argument] = type.typeArguments ?? [];
    const name = type.typeName.getText();
    if (argument && ["Array", "ReadonlyArray"].includes(name)) return listOf(of(argument));
    if (argument && name === "Readonly") return of(argument);
    const parameter = this.#names.declarationOf(type.typeName);
    return (parameter && bound.get(parameter)) ?? ANY;
  }
}

export const tagsOf = (sort: Sort): readonly string[] => constructorsOf(sort).map(({ tag }) => tag);

/** Each member is one code unit and one code point, so `length` and `[...text]` agree. */
export const isAlphabet = (sort: Sort): boolean =>
  tagsOf(sort).every((tag) => /^[^\ud800-\udfff]$/.test(tag));

const atUnknowns = (union: Union): Sort => ({
  family: union,
  args: union.parameters.map(unknownSort),
});

const bind = (parameters: readonly ts.Declaration[], args: readonly Sort[]): Bound =>
  new Map(parameters.map((parameter, i) => [parameter, args[i] ?? ANY]));

function parametersAround(node: ts.Node): readonly ts.Declaration[] {
  if (ts.isSourceFile(node)) return [];
  const isGeneric =
    ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isFunctionLike(node);
  return [...parametersAround(node.parent), ...((isGeneric && node.typeParameters) || [])];
}

const stringIn = (type: ts.Node | undefined): string | undefined =>
  type && ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal)
    ? type.literal.text
    : undefined;

function fieldsOf(node: ts.Node): ReadonlyMap<string, ts.TypeNode> {
  if (!ts.isTypeLiteralNode(node) && !ts.isInterfaceDeclaration(node)) return new Map();
  const fields = node.members.filter(ts.isPropertySignature);
  return new Map(fields.flatMap(({ name, type }) => (type ? [[name.getText(), type]] : [])));
}
