import { remember } from "./storage.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function isDark(): boolean {
  const chosen = document.documentElement.dataset.scheme;
  return chosen ? chosen === "dark" : systemIsDark.matches;
}

export function setUpScheme(): void {
  const button = document.querySelector(".scheme-button");
  const showIcon = (): void => {
    button?.classList.toggle("icon-sun", isDark());
    button?.classList.toggle("icon-moon", !isDark());
  };
  showIcon();
  systemIsDark.addEventListener("change", showIcon);
  button?.addEventListener("click", () => {
    const scheme = isDark() ? "light" : "dark";
    document.documentElement.dataset.scheme = scheme;
    remember("scheme", scheme);
    showIcon();
  });
}
