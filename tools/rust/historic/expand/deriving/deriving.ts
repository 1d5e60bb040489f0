/** Makes the impls that `#[deriving(…)]` asks for. */

import type { Span } from "../../../common/span.ts";
import { closestName } from "../../../common/spelling.ts";
import { recovering } from "../../diagnostics/error-log.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { parseBlock } from "../../syntax/grammar/blocks.ts";
import { parseMethod } from "../../syntax/grammar/functions.ts";
import { parseGenerics } from "../../syntax/grammar/generics.ts";
import { parsePath } from "../../syntax/grammar/paths.ts";
import { copyNode, ownType } from "../../syntax/nodes.ts";
import { type Expander, parserFor } from "../expander.ts";
import { quote } from "../quote.ts";
import { deriveEq, deriveOrd, deriveTotalEq, deriveTotalOrd } from "./comparisons.ts";
import { deriveDefault, deriveFromPrimitive, deriveRand, deriveZero } from "./makers.ts";
import { deriveClone, deriveHash, deriveShow } from "./readers.ts";
import { deriveDecodable, deriveEncodable } from "./serializers.ts";
import { type DerivedMethod, type Subject, subjectOf } from "./subject.ts";

interface Derivable {
  module: string;
  methods: (subject: Subject) => DerivedMethod[];
  /** The trait's type arguments, with their bounds. They become parameters of the impl. */
  parameters?: string[];
}

const HASH_STATE = "__S";

const DERIVABLE = new Map<string, Derivable>([
  ["Clone", { module: "::std::clone", methods: deriveClone }],
  ["Eq", { module: "::std::cmp", methods: deriveEq }],
  ["TotalEq", { module: "::std::cmp", methods: deriveTotalEq }],
  ["Ord", { module: "::std::cmp", methods: deriveOrd }],
  ["TotalOrd", { module: "::std::cmp", methods: deriveTotalOrd }],
  ["Show", { module: "::std::fmt", methods: deriveShow }],
  ["Hash", { module: "::std::hash", methods: deriveHash }],
  ["Default", { module: "::std::default", methods: deriveDefault }],
  ["Zero", { module: "::std::num", methods: deriveZero }],
  ["FromPrimitive", { module: "::std::num", methods: deriveFromPrimitive }],
  ["Rand", { module: "::rand", methods: deriveRand }],
  [
    "Encodable",
    { module: "::serialize", methods: deriveEncodable, parameters: ["__S: ::serialize::Encoder<__E>", "__E"] },
  ],
  [
    "Decodable",
    { module: "::serialize", methods: deriveDecodable, parameters: ["__D: ::serialize::Decoder<__E>", "__E"] },
  ],
  ["Send", { module: "::std::kinds", methods: () => [] }],
  ["Share", { module: "::std::kinds", methods: () => [] }],
  ["Copy", { module: "::std::kinds", methods: () => [] }],
]);

export function derivedImpls(item: ast.Item, expander: Expander): ast.Item[] {
  return item.attributes.flatMap(({ name, value, list, span }) => {
    if (name !== "deriving") return [];
    if (value) reject("macro", span, "`deriving` takes a list of traits, not a value");
    return (list ?? []).flatMap((trait) => recovering(() => deriveImpl(item, trait, expander)) ?? []);
  });
}

function deriveImpl(item: ast.Item, { name, span, list, value }: ast.Attribute, expander: Expander): ast.ImplItem {
  const derivable = DERIVABLE.get(name);
  if (!derivable) {
    const closest = closestName(name, DERIVABLE.keys());
    const help = closest ? `did you mean \`${closest}\`?` : `these can be: ${[...DERIVABLE.keys()].join(", ")}`;
    reject("macro", span, `\`${name}\` cannot be derived`, { help });
  }
  if (item.kind !== "struct" && item.kind !== "enum") reject("macro", span, "`deriving` is only for structs and enums");
  const { isLibrary } = expander.options;
  const hashState = name === "Hash" && (isLibrary || expander.features.has("default_type_params")) ? HASH_STATE : null;
  const methods = derivable.methods(subjectOf(item, span, hashState));
  if (methods.length === 0 && (list || value)) reject("macro", span, "expected only the name of a trait here");

  const code = quote(span);
  const declared = hashState ? [`${hashState}: ::std::io::Writer`] : (derivable.parameters ?? []);
  const added =
    declared.length > 0 ? parseGenerics(parserFor(expander, code`<${declared.join(", ")}>`, span)).types : [];
  const typeArguments = added.map((parameter) => parameter.name.text).join(", ");
  const traitText = `${derivable.module}::${name}${typeArguments && `<${typeArguments}>`}`;
  const trait = parsePath(parserFor(expander, code`${traitText}`, span), "type");
  const generics = copyNode(item.generics);
  for (const parameter of generics.types) {
    parameter.bounds.unshift({ kind: "trait", path: copyNode(trait), span });
    parameter.default = null;
  }
  generics.types.push(...added);
  const buildMethods = (): ast.FunctionItem[] => methods.map((method) => buildMethod(method, span, expander));
  return {
    kind: "impl",
    attributes: [],
    visibility: "inherited",
    name: null,
    generics,
    trait,
    selfType: ownType({ ...item.name, span }, item.generics),
    methods: isLibrary ? [] : buildMethods(),
    ...(isLibrary && { deferredMethods: buildMethods }),
    span,
  };
}

function buildMethod({ signature, body }: DerivedMethod, span: Span, expander: Expander): ast.FunctionItem {
  const code = quote(span);
  const method = parseMethod(parserFor(expander, code`${signature};`, span), "trait");
  const force = (): ast.Block => parseBlock(parserFor(expander, code`{ ${body()} }`, span));
  method.body = expander.options.isLibrary ? { kind: "deferred", force } : force();
  return method;
}
