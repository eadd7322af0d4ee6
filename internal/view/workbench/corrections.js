// Corrections: the form that edits a value in place, and the list of what was done.
import { $, make } from "./dom.js";
import { choices, latest, list, refresh } from "./workbench.js";

const REMOVE = "(remove)";
const EVERY_RECORD = "*";
const MOST_LISTED = 200;

export let fixes = [];
let saved = "[]"; // the corrections as they were last downloaded or opened

export const hasUnsavedFixes = () => fixes.length > 0 && JSON.stringify(fixes) !== saved;
export function markFixesSaved() {
  saved = JSON.stringify(fixes);
}

// The form

let opener; // the button that the form was opened by
let returnTo; // the side and field that take the focus once the record is drawn again

const form = $("correct");

function close() {
  form.hidden = true;
  $("record").after(form);
  opener?.setAttribute("aria-expanded", false);
}

function open(button) {
  close();
  opener = button;
  const { field, side, value = "" } = button.dataset;
  const offered = [...$("record").querySelectorAll("datalist")].find((values) => values.dataset.field === field);
  const isLong = value.length > 60 || value.includes("\n");
  $("correct-line").hidden = isLong;
  $("correct-lines").hidden = !isLong;
  $("correct-line").setAttribute("list", side === "target" && offered ? offered.id : "");
  $("correct-label").textContent = `${field}, in the ${side === "source" ? "source" : "result"}`;
  $("correct-all").checked = false;
  $("correct-remove").hidden = $("correct-all").parentElement.hidden = !value;
  button.setAttribute("aria-expanded", true);
  button.closest("p, li").after(form);
  form.hidden = false;
  input().value = value;
  input().focus();
  input().select();
  form.scrollIntoView({ block: "nearest" });
}

const input = () => $("correct-line").hidden ? $("correct-lines") : $("correct-line");

const isSame = (a, b, ...keys) => keys.every((key) => a[key] === b[key]);

function correct(text) {
  const { field, side, value = "" } = opener.dataset;
  const { record, file, line } = $("record").querySelector("[data-shown]").dataset;
  const own = { record, file, line: Number(line), field, side, value, text, fills: !value };
  const isForAll = $("correct-all").checked;
  cancel();
  if (text === value) return;
  // Fixes apply in order. One that made this very text is rewritten, and not added to.
  const alike = [...$("record").querySelectorAll(".side .correct")].filter((button) => isSame(button.dataset, own, "side", "field", "value"));
  const earlier = alike.length <= 1 && fixes.findLast((fix) => isSame(fix, own, "record", "file", "line", "side", "field") && fix.text === value);
  let next = fixes;
  if (earlier) {
    const isUndone = text === earlier.value || earlier.fills && text === REMOVE;
    next = fixes.flatMap((fix) => fix !== earlier ? [fix] : isUndone ? [] : [{ ...fix, text }]);
  }
  if (isForAll) next = merged(next, [{ ...own, record: EVERY_RECORD, file: "", line: 0 }]);
  else if (!earlier) next = merged(next, [own]);
  returnTo = { side, field };
  change(next);
}

// merged adds newer fixes, which win where two are for one value.
function merged(older, newer) {
  const subject = (fix) => JSON.stringify([fix.record, fix.file, fix.line, fix.side, fix.field, fix.value]);
  const taken = new Set(newer.map(subject));
  return [...older.filter((fix) => !taken.has(subject(fix))), ...newer];
}

function cancel() {
  close();
  opener.focus();
}

// drawRecord replaces the record, and keeps the keyboard's place in it.
export function drawRecord(html) {
  const hadFocus = $("record").contains(document.activeElement);
  const wanted = returnTo ?? document.activeElement.dataset;
  returnTo = undefined;
  close();
  $("record").innerHTML = html;
  for (const button of $("record").querySelectorAll(".side .correct")) button.dataset.side = button.closest(".result") ? "target" : "source";
  if (!hadFocus) return;
  const buttons = [...$("record").querySelectorAll(".correct")];
  (buttons.findLast((button) => isSame(button.dataset, wanted, "side", "field")) ?? $("record")).focus();
}

$("record").addEventListener("click", ({ target }) => {
  const button = target.closest(".correct");
  if (button && $("record").ariaBusy !== "true") open(button);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  correct(input().value.trim() || (opener.dataset.value ? REMOVE : ""));
});
form.addEventListener("keydown", (event) => {
  if (event.key === "Escape") cancel();
  if (event.key === "Enter" && event.target === $("correct-lines") && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    form.requestSubmit();
  }
});
$("correct-remove").addEventListener("click", () => correct(REMOVE));
$("correct-cancel").addEventListener("click", cancel);

// The list

function change(next) {
  fixes = next;
  $("fix-list").replaceChildren(...fixes.slice(-MOST_LISTED).reverse().map(item));
  const count = `${fixes.length.toLocaleString("en")} ${fixes.length === 1 ? "correction" : "corrections"}`;
  $("fix-count").textContent = fixes.length > MOST_LISTED ? `${count}, of which the last ${MOST_LISTED} are listed` : fixes.length ? count : "None yet";
  $("save-fixes").hidden = $("undo-all").hidden = !fixes.length;
  list($("fix-problems"), []);
  refresh();
}

function item(fix) {
  const where = fix.record === EVERY_RECORD ? make("span", {}, "Every record") : make("button", { type: "button", className: "link go" }, fix.record);
  Object.assign(where.dataset, { record: fix.record, file: fix.file, line: fix.line });
  const undo = make("button", { type: "button", className: "link undo", ariaLabel: `Undo the correction of ${fix.field} in ${where.textContent}` }, "Undo");
  undo.addEventListener("click", () => {
    const at = [...$("fix-list").children].indexOf(undo.parentElement);
    change(fixes.filter((other) => other !== fix));
    const left = $("fix-list").querySelectorAll(".undo");
    (left[Math.min(at, left.length - 1)] ?? $("fixes-file")).focus();
  });
  const field = make("span", {}, make("code", {}, fix.field || "id"), " ", make("small", {}, fix.side === "source" ? "source" : "result"));
  return make("li", {}, where, field, make("span", {}, ...describe(fix)), undo);
}

function describe({ hidden, value, text }) {
  if (hidden) return [make("span", { className: "private" }, "may be private, not shown")];
  const now = text === REMOVE ? make("span", { className: "tag dropped" }, "removed") : make("span", { className: "text" }, text);
  return value ? [make("del", { className: "text" }, value), " → ", now] : [now];
}

$("undo-all").addEventListener("click", () => {
  if (hasUnsavedFixes() && !confirm("Undo every correction? They have not been downloaded.")) return;
  change([]);
  $("fixes-file").focus();
});

const base64 = (file) => new Promise((ok, fail) => {
  const reader = Object.assign(new FileReader(), { onload: () => ok(reader.result.split(",")[1] ?? ""), onerror: () => fail(reader.error) });
  reader.readAsDataURL(file);
});

$("fixes-file").addEventListener("change", ({ target }) => {
  const [file] = target.files;
  target.value = "";
  if (!file) return;
  latest("fixes", async (ask) => {
    const read = await ask("/fixes", choices({ opened: { name: file.name, data: await base64(file) } }));
    if (!read.length) throw new Error(`${file.name} holds no correction. Fill in its fix column.`);
    change(merged(fixes, read));
    if (fixes.length === read.length) markFixesSaved();
  }, (problems) => list($("fix-problems"), problems));
});
