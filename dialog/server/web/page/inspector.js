// Whatever a user or a domain says enters the page as a text node. The only markup that is parsed
// is the server's own SVG.

const PICTURES = ["tree", "logical_form", "task_graph"];
const SMALLEST_SCALE = 0.65;

const byId = (id) => document.getElementById(id);
let domain, conversation, selected;
let turns = [];
let grouped = 0; // how many turns the exchanges on the page were made from
let pending = Promise.resolve();

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

// Talking to the server

async function request(path, body) {
  const token = sessionStorage.getItem("token");
  const response = await fetch(path, {
    method: body ? "POST" : "GET",
    headers: token ? { Authorization: `Bearer ${encodeToken(token)}` } : {},
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw new Error("the server does not answer");
  });
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({ error: response.statusText }));
  throw Object.assign(new Error(error), { status: response.status });
}

// A header takes only ASCII. A token with anything else is wrong anyway, and should be told so.
const encodeToken = (token) => token.replace(/[^!-~]/g, "?");
const json = async (path, body) => (await request(path, body)).json();
const inPath = () => encodeURIComponent(conversation);

/** Runs jobs in the order in which they were asked for, and shows what goes wrong. */
function inOrder(job) {
  pending = pending.then(job).then(() => report(""), explain);
}

function explain(error) {
  if (error.status !== 401) return report(`Sorry, ${error.message}.`);
  report(sessionStorage.getItem("token") ? "That is not this server's token." : "");
  byId("sign-in").hidden = false;
  byId("token").focus();
}

function report(text) {
  byId("problem").textContent = text;
  byId("problem").hidden = !text;
}

// The conversation

async function open() {
  domain = await json("inspector/domain");
  byId("sign-in").hidden = true;
  byId("name").textContent = domain.name;
  byId("about").textContent = domain.about;
  document.title = `${domain.name}: Uptake inspector`;
  byId("others").replaceChildren(byId("silence"), ...domain.events.map(eventButton));
  if (location.hash.length < 2) return begin();
  switchTo(decodeURIComponent(location.hash.slice(1)));
  await catchUp();
}

async function begin() {
  const timezone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const opening = await json("conversations", { timezone }).catch((error) => {
    if (error.status !== 422) throw error;
    return json("conversations", {}); // the server does not know the browser's zone
  });
  history.replaceState(null, "", `#${opening.id}`);
  switchTo(opening.id);
  await select(add(opening));
}

function switchTo(id) {
  conversation = id;
  turns = [];
  grouped = 0;
  byId("turns").replaceChildren();
  byId("text").focus();
}

async function catchUp() {
  let page;
  do {
    page = await json(`conversations/${inPath()}?after=${turns.length}`);
    page.turns.forEach(add);
  } while (page.more);
  if (turns.length) await select(turns.at(-1));
}

async function send(input) {
  const turn = await json(`conversations/${inPath()}/turns`, input);
  if (turn.number === turns.length + 1) await select(add(turn));
  else await catchUp(); // another client has spoken in between
}

async function save() {
  const script = await (await request(`inspector/test/${inPath()}`)).blob();
  const link = element("a");
  link.href = URL.createObjectURL(script);
  link.download = `${domain.name}-test.yaml`;
  link.click();
  URL.revokeObjectURL(link.href);
}

function eventButton(event) {
  const button = element("button", "", `Event: ${event}`);
  button.dataset.event = event;
  button.addEventListener("click", () => inOrder(() => send({ event })));
  return button;
}

// Showing turns

function add(turn) {
  const button = element("button", "turn", ...lines(turn));
  button.tabIndex = -1;
  button.addEventListener("click", () => select(turn).catch(explain));
  turns.push(turn);
  byId("turns").append(button);
  byId("silence").textContent = turn.listen ? `Silence for ${turn.listen} s` : "Silence";
  for (const each of document.querySelectorAll("[data-event]")) {
    each.classList.toggle("due", each.dataset.event === turn.expects?.event);
  }
  return turn;
}

function* lines({ input, calls, text, pictures = [] }) {
  const said = input.text ?? input.hypotheses?.join(" | ");
  if (said !== undefined) yield element("span", "user", said);
  else if (!input.start) yield element("span", "happening", `(${input.event ?? Object.keys(input)})`);
  for (const { name, args, error } of calls) {
    yield element("span", "call", written(name, args), error ? ` failed: ${error}` : "");
  }
  if (text) yield element("span", "bot", text);
  yield* pictures.map(drawing);
}

/** An action's SVG may hold what a user said. As an image, it can neither run nor load anything. */
function drawing({ title, text, svg }) {
  const plain = element("span", "drawing", text || title);
  plain.title = title;
  if (!svg) return plain;
  const image = element("img", "drawing");
  image.alt = title;
  image.addEventListener("error", () => image.replaceWith(plain));
  image.addEventListener("load", () => selected === turns.at(-1) && scrollToEnd());
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg.toWellFormed())}`;
  return image;
}

const scrollToEnd = () => byId("turns").scrollTo(0, byId("turns").scrollHeight);

const shown = (value) => (typeof value === "string" ? value : JSON.stringify(value));

function written(name, fields) {
  const parts = Object.entries(fields).map(([key, value]) => `${key}=${shown(value)}`);
  return parts.length ? `${name}(${parts.join(", ")})` : name;
}

async function select(turn) {
  selected = turn;
  const list = byId("turns");
  [...list.children].forEach((button, at) => {
    button.setAttribute("aria-current", turns[at] === turn);
    button.tabIndex = turns[at] === turn ? 0 : -1;
  });
  if (turn === turns.at(-1)) scrollToEnd();
  await showExchanges();
  const trace = await json(`inspector/turns/${turn.number}/${inPath()}`);
  if (selected !== turn) return; // a later choice has overtaken this one
  showMachine(turn, trace);
  showReading(turn, trace.reading);
}

function showMachine(turn, { diagram, steps, stack }) {
  byId("state").textContent = turn.state;
  showPicture("diagram", diagram);
  const frame = byId("diagram");
  const current = frame.querySelector(".current")?.getBoundingClientRect();
  if (current) frame.scrollLeft += current.right + 20 - frame.getBoundingClientRect().right;
  showList("steps", steps.map((step) => `${step.trigger}: ${step.source} → ${step.destination}`));
  showList("stack", stack.map(({ task, values }) => written(task, values)).reverse());
  const slots = Object.entries(turn.slots);
  byId("slots").replaceChildren(
    ...slots.flatMap(([name, value]) => [element("dt", "", name), element("dd", "", shown(value))]),
  );
}

function showReading(turn, reading) {
  byId("number").textContent = `turn ${turn.number}`;
  byId("reading").hidden = !reading;
  byId("no-reading").hidden = Boolean(reading);
  const wasSaid = "text" in turn.input || "hypotheses" in turn.input;
  byId("no-reading").textContent = wasSaid
    ? "No reading is kept of a turn that may hold a secret, or that was not read."
    : "The user said nothing in this turn.";
  if (!reading) return;
  showList("acts", reading.acts.map(writtenAct));
  showList("skipped", reading.skipped);
  showScoring(reading);
  for (const name of PICTURES) showPicture(name, reading.pictures[name]);
}

const writtenAct = ({ act, ...fields }) => written(act, fields);
const perCent = (share) => `${Math.round(100 * share)}%`;

/** Turns that an earlier release has stored have no scores. */
function showScoring({ confidence, runners_up: others = [], deciding_features: features = {} }) {
  byId("scoring").hidden = confidence === undefined;
  byId("confidence").textContent = perCent(confidence);
  const acts = (other) => other.acts.map(writtenAct).join(", ") || "not understood";
  showList("runners-up", others.map((other) => `${perCent(other.confidence)} ${acts(other)}`));
  const signed = (lead) => `${lead > 0 ? "+" : "−"}${Math.abs(lead).toFixed(1)}`;
  showList("features", Object.entries(features).map(([name, lead]) => `${signed(lead)} ${name}`));
}

function showList(id, texts) {
  byId(id).replaceChildren(...texts.map((text) => element("li", "", text)));
}

function showPicture(id, markup) {
  if (!markup) return byId(id).replaceChildren(element("span", "quiet", "No phrase was found."));
  const picture = new DOMParser().parseFromString(markup, "text/html").querySelector("svg");
  byId(id).replaceChildren(picture);
  picture.style.minWidth = `${picture.getAttribute("width") * SMALLEST_SCALE}px`;
}

// The conversation as nested exchanges

async function showExchanges() {
  const frame = byId("exchanges");
  if (frame.hidden || !turns.length) return;
  if (grouped !== turns.length) {
    const [id, last] = [conversation, turns.length];
    const { after, exchanges } = await json(`inspector/exchanges/${last}/${inPath()}`);
    if (id !== conversation || last !== turns.length) return; // a later turn will ask again
    const note = after ? [element("p", "quiet", `From turn ${after + 1} on.`)] : [];
    frame.replaceChildren(...note, ...exchanges.map((each) => exchangeBox(each, after)));
    frame.scrollTop = frame.scrollHeight;
    grouped = last;
  }
  const moves = [...frame.querySelectorAll(".move")];
  const own = moves.filter((move) => turns[move.dataset.at] === selected);
  const stop = moves.includes(document.activeElement) ? document.activeElement : own[0];
  for (const move of moves) {
    move.setAttribute("aria-current", own.includes(move));
    move.tabIndex = move === (stop ?? moves[0]) ? 0 : -1;
  }
}

function exchangeBox({ kind, role, is_open, parts }, after) {
  const title = [kind, role && `as the ${role}`, is_open && "open"].filter(Boolean).join(", ");
  const inner = parts.map((part) => (part.parts ? exchangeBox : moveButton)(part, after));
  const box = element("div", is_open ? "exchange open" : "exchange", element("h3", "", title));
  box.append(...inner);
  box.role = "group";
  box.ariaLabel = title;
  return box;
}

function moveButton({ role, move: { at, speaker, text, acts } }, after) {
  const about = element("small", "", `${role} by the ${speaker}: `, element("code", "", acts.join(", ")));
  const button = element("button", `move by-${speaker}`, about, element("span", "", text));
  button.dataset.at = after + at;
  button.addEventListener("click", () => select(turns[after + at]).catch(explain));
  return button;
}

// The controls

byId("say").addEventListener("submit", (event) => {
  event.preventDefault();
  const field = byId("text");
  const text = field.value;
  field.value = "";
  inOrder(() =>
    send(text.trim() ? { text } : { silence: true }).catch((error) => {
      field.value ||= text;
      throw error;
    }),
  );
});

function moveByKey(event) {
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  const at = buttons.indexOf(document.activeElement);
  const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: buttons.length - 1 }[event.key];
  if (!buttons[to]) return;
  event.preventDefault();
  buttons[to].focus();
  buttons[to].click();
}

byId("turns").addEventListener("keydown", moveByKey);
byId("exchanges").addEventListener("keydown", moveByKey);

byId("group").addEventListener("click", () => {
  const isGrouped = byId("exchanges").hidden;
  byId("group").ariaPressed = isGrouped;
  byId("exchanges").hidden = !isGrouped;
  byId("turns").hidden = isGrouped;
  scrollToEnd();
  inOrder(showExchanges);
});

byId("sign-in").addEventListener("submit", (event) => {
  event.preventDefault();
  sessionStorage.setItem("token", byId("token").value.trim());
  inOrder(open);
});

byId("silence").addEventListener("click", () => inOrder(() => send({ silence: true })));
byId("new").addEventListener("click", () => inOrder(begin));
byId("save").addEventListener("click", () => inOrder(save));
addEventListener("hashchange", () => inOrder(open));
inOrder(open);
