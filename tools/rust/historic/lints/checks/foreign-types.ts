/** Types in foreign declarations whose size C does not know. */
import type { Definition } from "../../resolve/definitions.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import type { TypeNode } from "../../syntax/ast.ts";
import { attributeText, hasAttribute } from "../../syntax/attributes.ts";
import { typesInSignature } from "../../syntax/children.ts";
import type { Finding } from "../levels.ts";
import { itemOf, type Part } from "../parts.ts";

export function findForeignTypes(part: Part): Finding[] {
  const block = itemOf(part);
  if (block?.kind !== "foreign" || [block.abi, attributeText(block.attributes, "abi")].includes("rust-intrinsic"))
    return [];
  const { followsForeignPointers } = part.levels.rules;
  return block.items
    .flatMap((item) => {
      if (item.kind === "function") return typesInSignature(item.signature);
      return item.kind === "static" ? [item.type] : [];
    })
    .map((type) => (followsForeignPointers ? behindRawPointers(type) : type))
    .flatMap((type): Finding[] => {
      const complaint = type.kind === "path" && complaintAbout(definitionOf(type.path), part);
      return complaint ? [{ lint: "ctypes", span: type.span, ...complaint }] : [];
    });
}

function behindRawPointers(type: TypeNode): TypeNode {
  return type.kind === "pointer" && type.sigil === "raw" ? behindRawPointers(type.target) : type;
}

function complaintAbout(definition: Definition, { scope }: Part): Pick<Finding, "message" | "help"> | null {
  const { kind, name } = definition;
  if (kind === "primitive" && (name === "int" || name === "uint")) {
    const help = name === "int" ? "use `libc::c_int` or `libc::c_long`" : "use `libc::c_uint` or `libc::c_ulong`";
    return { message: `the Rust type \`${name}\` in a foreign module`, help };
  }
  if (kind !== "enum" || !scope.crate.edition.declarations.hasEnumRepresentations) return null;
  const { variants, attributes } = definition.node;
  const isNumbered = variants.length > 1 && variants.every(({ shape }) => shape.fields.length === 0);
  if (!isNumbered || hasAttribute(attributes, "repr")) return null;
  return { message: `the enum \`${name}\` in a foreign module has no fixed size`, help: "give it `#[repr(C)]`" };
}
