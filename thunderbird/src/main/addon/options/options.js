import { Host } from "../host.js";
import { preferences } from "../preferences.js";
import { Trouble } from "../trouble.js";

const say = messenger.i18n.getMessage;
const host = new Host();

const form = element("form", HTMLFormElement);
const onSend = element("#on-send", HTMLInputElement);
const width = element("#width", HTMLInputElement);
const style = /** @type {RadioNodeList} */ (form.elements.namedItem("style"));
const status = element("#status", HTMLElement);
const preview = element("#preview", HTMLElement);

translate();
const saved = await preferences();
onSend.checked = saved.onSend;
width.valueAsNumber = saved.width;
style.value = saved.style;
form.addEventListener("input", save);
form.addEventListener("submit", (event) => event.preventDefault());
await Promise.all([showShortcuts(), showPreview()]);

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function element(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) {
    throw new TypeError(`the page has no ${selector}`);
  }
  return found;
}

function translate() {
  document.documentElement.lang = say("language");
  for (const each of document.querySelectorAll("[data-say]")) {
    each.textContent = say(each.getAttribute("data-say") ?? "");
  }
}

async function save() {
  const { valid } = width.validity;
  element("#width-hint", HTMLElement).textContent = say(valid ? "widthHint" : "widthWrong");
  await messenger.storage.local.set({
    onSend: onSend.checked,
    style: style.value,
    ...(valid && { width: width.valueAsNumber }),
  });
  await showPreview();
}

/** The preview is the host's own work, so it also shows whether the host answers. */
async function showPreview() {
  const chosen = await preferences();
  let text = `${say("sampleQuote")}\n\n${say("sample")}`;
  try {
    const answer = await host.ask({
      type: "plain",
      text,
      width: chosen.width,
      style: chosen.style,
    });
    text = answer.text;
    status.textContent = say("hostAnswers", [answer.version]);
    status.className = "good";
  } catch (error) {
    status.textContent = Trouble.from(error).message;
    status.className = "bad";
  }
  preview.textContent = text;
  // A little over, lest rounding wrap a full line.
  preview.style.width = `${chosen.width + 0.2}ch`;
}

async function showShortcuts() {
  for (const { description, shortcut } of await messenger.commands.getAll()) {
    if (description && shortcut) {
      const term = Object.assign(document.createElement("dt"), { textContent: description });
      const keys = document.createElement("dd");
      keys.append(Object.assign(document.createElement("kbd"), { textContent: shortcut }));
      element("#shortcuts", HTMLElement).append(term, keys);
    }
  }
}
