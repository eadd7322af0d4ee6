// The review of variant headings.
import { fixes } from "./corrections.js";
import { $ } from "./dom.js";
import { choices, latest, list, refresh } from "./workbench.js";

let groups = []; // as the server proposed them
let searched = ""; // the choices that they were proposed for
let saved = "[]"; // the accepted groups as they were last downloaded
// What was decided for a group outlives a new search that finds the same spellings.
const decided = new Map();

const key = (group) => JSON.stringify([group.Kind, group.Rows.map((row) => row.Term).sort()]);
const elements = () => [...$("heading-list").querySelectorAll(".variants")];
const box = (element) => element.querySelector("[type=checkbox]");
const inputs = (element) => [...element.querySelectorAll(".use")];

export function acceptedTerms() {
  return groups.filter((group) => decided.has(key(group))).map((group) => {
    const uses = decided.get(key(group));
    return { ...group, Rows: group.Rows.map((row) => ({ ...row, Use: uses.get(row.Term) })) };
  });
}

export const hasUnsavedTerms = () => acceptedTerms().length > 0 && JSON.stringify(acceptedTerms()) !== saved;
export function markTermsSaved() {
  saved = JSON.stringify(acceptedTerms());
}

function count() {
  const accepted = acceptedTerms().length;
  $("heading-count").textContent = groups.length ? `${accepted.toLocaleString("en")} of ${groups.length.toLocaleString("en")} accepted` : "";
  $("save-terms").hidden = $("accept-none").hidden = !accepted;
  $("accept-all").hidden = !groups.length;
}

function show(html, proposed) {
  const before = JSON.stringify(acceptedTerms());
  groups = proposed;
  $("heading-list").innerHTML = html;
  $("heading-list").ariaBusy = false;
  elements().forEach((element, i) => {
    const uses = decided.get(key(groups[i]));
    box(element).checked = Boolean(uses);
    inputs(element).forEach((input, row) => { input.value = uses?.get(groups[i].Rows[row].Term) ?? groups[i].Rows[row].Use; });
  });
  count();
  if (JSON.stringify(acceptedTerms()) !== before) refresh();
}

// reviewHeadings looks again, if the panel is in use and the headings may have changed.
export function reviewHeadings() {
  if (!$("headings").open && !decided.size) return;
  const wanted = choices({ fixes: fixes.filter((fix) => fix.side === "source"), terms: [], record: 0, format: "", strict: false });
  if (wanted === searched) return;
  searched = wanted;
  $("heading-count").textContent = "Looking…";
  $("heading-list").ariaBusy = true;
  latest("headings", async (ask) => {
    const proposal = await ask("/headings", wanted);
    list($("heading-problems"), []);
    show(proposal.html, proposal.groups ?? []);
  }, (problems) => {
    list($("heading-problems"), problems);
    show("", []);
  });
}

function decide() {
  elements().forEach((element, i) => {
    if (box(element).checked) decided.set(key(groups[i]), new Map(inputs(element).map((input, row) => [groups[i].Rows[row].Term, input.value.trim()])));
    else decided.delete(key(groups[i]));
  });
  count();
  refresh();
}

$("headings").addEventListener("toggle", reviewHeadings);
$("heading-list").addEventListener("change", ({ target }) => {
  if (target.matches(".use")) box(target.closest(".variants")).checked = true;
  decide();
});
$("accept-all").addEventListener("click", () => {
  elements().forEach((element, i) => { box(element).checked ||= groups[i].Rows.some((row) => row.Use && row.Use !== row.Term); });
  decide();
});
$("accept-none").addEventListener("click", () => {
  for (const element of elements()) box(element).checked = false;
  decide();
  $("accept-all").focus();
});
