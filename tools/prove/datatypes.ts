/** The datatypes, read from the type declarations of spec/ and derived/. Arrays are cons lists. */

import ts from "typescript";
import type { Program } from "./load.ts";
import {
  anySort,
  BOOL,
  call,
  type Definition,
  INT,
  ite,
  literal,
  not,
  Refusal,
  resolved,
  type Sort,
  Term,
  TRUE,
  unify,
  variable,
} from "./logic.ts";

export interface Constructor {
  readonly tag: string;
  readonly fields: ReadonlyMap<string, Sort>;
}

type Declaration = ts.TypeAliasDeclaration | ts.InterfaceDeclaration;

export const listOf = (element: Sort): Sort => ({ name: "List", args: [element] });

export class Datatypes {
  readonly #declared = new Map<string, Declaration>();

  constructor({ files }: Program) {
    for (const [path, { source }] of files)
      for (const node of /^(spec|derived)\/[^/]+$/.test(path) ? source.statements : [])
        if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
          this.#declared.set(node.name.text, node);
  }

  /** None, if it is not a datatype. A record's one constructor has the name of its type. */
  constructorsOf(sort: Sort): readonly Constructor[] {
    const { name = "", args } = resolved(sort);
    if (name === "List" && args[0])
      return [
        { tag: "nil", fields: new Map() },
        {
          tag: "cell",
          fields: new Map([
            ["first", args[0]],
            ["rest", sort],
          ]),
        },
      ];
    const declaration = this.#declared.get(name);
    return declaration ? this.#alternatives(declaration, args) : [];
  }

  /** The one datatype that has such a constructor, at unknown arguments. */
  find(what: string, has: (c: Constructor) => boolean): Sort {
    const sorts = [...this.#declared.values()]
      .filter((node) => this.#isDatatype(node))
      .map(({ name, typeParameters = [] }) => ({
        name: name.text,
        args: [...typeParameters].map(anySort),
      }));
    const [sort, rival] = sorts.filter((sort) => this.constructorsOf(sort).some(has));
    if (!sort || rival)
      throw new Refusal(`${rival ? "more than one" : "no"} declared type has ${what}`);
    return sort;
  }

  make(sort: Sort, tag: string, values: ReadonlyMap<string, Term>): Term {
    const { fields } = this.#tagged(sort, tag);
    if ([...fields.keys()].sort().join() !== [...values.keys()].sort().join())
      throw new Refusal(`${tag} has the fields { ${[...fields.keys()].join(", ")} }`);
    const args = [...fields.keys()].flatMap((field) => values.get(field) ?? []);
    for (const [i, fieldSort] of [...fields.values()].entries())
      unify(fieldSort, args[i]?.sort ?? fieldSort);
    return new Term("make", tag, args, sort);
  }

  /** Of two constructors, the second is tested as "not the first", so that they share an atom. */
  is(term: Term, tag: string): Term {
    this.#tagged(term.sort, tag);
    const [first, second, third] = this.constructorsOf(term.sort);
    if (term.kind === "make") return literal(term.name === tag);
    if (!first || !second) return TRUE;
    return !third && second.tag === tag
      ? not(this.is(term, first.tag))
      : new Term("is", tag, [term], BOOL);
  }

  /** A field's value, and the condition under which the term has that field. */
  get(term: Term, field: string): { value: Term; has: Term } {
    const owners = this.constructorsOf(term.sort).filter(({ fields }) => fields.has(field));
    const select = (of: Term, { tag, fields }: Constructor): Term =>
      (of.kind === "make" && of.name === tag && of.args[[...fields.keys()].indexOf(field)]) ||
      new Term("get", `${tag}.${field}`, [of], fields.get(field) ?? anySort());
    const has = owners.reduce((or, { tag }) => ite(this.is(term, tag), TRUE, or), literal(false));
    const [owner, ...others] = owners.toSorted((a) =>
      a.tag === term.name && term.kind === "make" ? -1 : 0,
    );
    if (!owner) throw new Refusal(`there is no field ${field} here`);
    if (others.length === 0) return { value: select(term, owner), has };
    // A field of several constructors is a function, so that it can stand in a trigger.
    const x = variable("x", term.sort);
    const body = others.reduce(
      (or, other) => ite(this.is(x, other.tag), select(x, other), or),
      select(x, owner),
    );
    const definition: Definition = { name: field, params: [x], sort: body.sort, body };
    return { value: call(definition, [term]), has };
  }

  #tagged(sort: Sort, tag: string): Constructor {
    const found = this.constructorsOf(sort).find((c) => c.tag === tag);
    if (!found) throw new Refusal(`${tag} is not a constructor of this value's type`);
    return found;
  }

  /** A union, or a record that is no union's member. Any other declaration is an abbreviation. */
  #isDatatype(node: Declaration): boolean {
    if (ts.isInterfaceDeclaration(node) || ts.isUnionTypeNode(node.type)) return true;
    return (
      ts.isTypeLiteralNode(node.type) &&
      !node.type.members.some(({ name }) => name?.getText() === "tag")
    );
  }

  #alternatives(
    node: Declaration | ts.TypeNode,
    args: readonly Sort[],
    bound = new Map<string, Sort>(),
  ): Constructor[] {
    if (ts.isTypeAliasDeclaration(node)) return this.#alternatives(node.type, [], bind(node, args));
    if (ts.isUnionTypeNode(node))
      return node.types.flatMap((type) => this.#alternatives(type, [], bound));
    if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal))
      return [{ tag: node.literal.text, fields: new Map() }];
    if (ts.isTypeReferenceNode(node))
      return this.#alternatives(this.#referent(node), this.#arguments(node, bound));
    if (!ts.isTypeLiteralNode(node) && !ts.isInterfaceDeclaration(node)) return [];
    const scope = ts.isInterfaceDeclaration(node) ? bind(node, args) : bound;
    const types = new Map(
      node.members.filter(ts.isPropertySignature).map(({ name, type }) => [name.getText(), type]),
    );
    const tag =
      types.get("tag")?.getText().slice(1, -1) ??
      Object(ts.isInterfaceDeclaration(node) ? node : node.parent).name?.text;
    types.delete("tag");
    return [
      {
        tag,
        fields: new Map([...types].map(([field, type]) => [field, this.#sortOf(type, scope)])),
      },
    ];
  }

  #sortOf(type: ts.TypeNode | undefined, bound: ReadonlyMap<string, Sort>): Sort {
    const simple =
      { number: INT, boolean: BOOL }[type?.getText() ?? ""] ?? bound.get(type?.getText() ?? "");
    if (simple) return simple;
    if (!type || !ts.isTypeReferenceNode(type))
      throw new Refusal(`the type ${type?.getText()} is not a declared one`);
    const [node, args] = [this.#referent(type), this.#arguments(type, bound)];
    const isAlias =
      ts.isTypeAliasDeclaration(node) && !this.#isDatatype(node) && node.name.text !== "List";
    return isAlias ? this.#sortOf(node.type, bind(node, args)) : { name: node.name.text, args };
  }

  #referent({ typeName }: ts.TypeReferenceNode): Declaration {
    const node = this.#declared.get(typeName.getText());
    if (!node)
      throw new Refusal(`the type ${typeName.getText()} is not declared in spec/ or derived/`);
    return node;
  }

  #arguments({ typeArguments }: ts.TypeReferenceNode, bound: ReadonlyMap<string, Sort>): Sort[] {
    return typeArguments?.map((type) => this.#sortOf(type, bound)) ?? [];
  }
}

const bind = ({ typeParameters }: Declaration, args: readonly Sort[]): Map<string, Sort> =>
  new Map(typeParameters?.map(({ name }, i) => [name.text, args[i] ?? anySort()]));
