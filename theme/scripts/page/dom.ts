type Child = Node | string;

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

/** Whether a key press is meant for the page, not for a field, a dialog or the browser. */
export function isPageShortcut(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return false;
  const [target] = event.composedPath();
  return !(target instanceof Element && target.closest("input, textarea, select, dialog, [contenteditable]"));
}

/** The label is visible where there is room, and is the button's name everywhere. */
export function showAction(button: HTMLElement, icon: string, label: string): void {
  button.className = `action icon-${icon}`;
  button.title = label;
  button.setAttribute("aria-label", label);
  button.replaceChildren(element("span", {}, label));
}

export function actionButton(icon: string, label: string, onClick: (button: HTMLElement) => void): HTMLElement {
  const button = element("button", { type: "button" });
  showAction(button, icon, label);
  onSingleClick(button, () => onClick(button));
  return button;
}

export function textButton(label: string, onClick: () => void): HTMLElement {
  const button = element("button", { type: "button", class: "text-button" }, label);
  onSingleClick(button, onClick);
  return button;
}

/** The first click of a double click changes what lies under the pointer, so the second must do nothing. */
function onSingleClick(button: HTMLElement, action: () => void): void {
  button.addEventListener("click", ({ detail }) => {
    if (detail < 2) action();
  });
}
