import { remember } from "./storage.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function isDark(): boolean {
  const chosen = document.documentElement.dataset.scheme;
  return chosen ? chosen === "dark" : systemIsDark.matches;
}

export function setUpScheme(): void {
  const button = document.querySelector(".scheme-button");
  const showScheme = (): void => {
    button?.classList.toggle("icon-sun", isDark());
    button?.classList.toggle("icon-moon", !isDark());
    // Style sheets written for mdBook choose their colours by the names of its default themes.
    document.documentElement.classList.toggle("navy", isDark());
    document.documentElement.classList.toggle("light", !isDark());
  };
  showScheme();
  systemIsDark.addEventListener("change", showScheme);
  button?.addEventListener("click", () => {
    const scheme = isDark() ? "light" : "dark";
    document.documentElement.dataset.scheme = scheme;
    remember("scheme", scheme);
    showScheme();
  });
}
