import type { Page } from "../book/book.ts";
import type { Link, LinkChecker } from "../render/links/targets.ts";
import type { Document } from "./document.ts";
import { type Complaint, error, type Finding, warning } from "./finding.ts";
import { labelKey } from "./references.ts";

const PLACEHOLDER = /^#?(?:FIXME|TODO|TBD|XXX+|\?+)(?:[:(].*)?$|^(?:fixme|todo|tbd|)$/s;

function placeholderIn(url: string): Complaint | null {
  const name = url ? `\`${url}\`` : "an empty target";
  return PLACEHOLDER.test(url) ? error("placeholder", `${name} is a placeholder; write the real target`) : null;
}

export function brokenLinks({ pages, links, definitions, references }: Document, checker: LinkChecker): Finding[] {
  const check = (link: Link, from: Page): Complaint | null => {
    const fault = checker.check(link, from);
    return fault && (fault.isCertain ? error : warning)(fault.rule, fault.message);
  };
  const ofLinks = links.flatMap((link) => {
    const complaint = placeholderIn(link.url) ?? check(link, pages[0]);
    return complaint ? [{ ...complaint, place: link.place }] : [];
  });
  const kindsInUse = new Map(references.map(({ label, kind }) => [labelKey(label), kind]));
  const ofDefinitions = definitions.flatMap(({ label, url, place }) => {
    // A definition that nothing uses cannot lead a reader astray, and of two for one label only the first is used.
    const kind = kindsInUse.get(labelKey(label));
    kindsInUse.delete(labelKey(label));
    const complaint = url !== null && (placeholderIn(url) ?? (kind && check({ url, kind }, pages[0])));
    return complaint ? [{ ...complaint, place }] : [];
  });
  return [...ofLinks, ...ofDefinitions];
}
