import { fab } from "@fortawesome/free-brands-svg-icons";
import { far } from "@fortawesome/free-regular-svg-icons";
import { fas, type IconPack } from "@fortawesome/free-solid-svg-icons";
import type { IconSets } from "../render/theme/font-awesome.ts";

function iconsOf(pack: IconPack): IconSets[string] {
  const icons: IconSets[string] = {};
  for (const { iconName, icon } of Object.values(pack)) {
    const [width, height, aliases, , path] = icon;
    const names = [iconName, ...aliases.filter((alias) => typeof alias === "string")];
    for (const name of names) icons[name] = [width, height, String(path)];
  }
  return icons;
}

/** The icons of the `fa` helper, as JSON. Only those that a template names get into a site. */
export function fontAwesomeIcons(): string {
  return JSON.stringify({ solid: iconsOf(fas), regular: iconsOf(far), brands: iconsOf(fab) });
}
