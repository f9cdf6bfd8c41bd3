// What a learner does in the editor, key by key. SCREENSHOT names a file for the picture in the docs.

import { after, before, test } from "node:test";
import { openWorkbench } from "./workbench.mjs";

const FILES = {
  "notas.snask": `# Boletim da turma
craft media(notas):
    back sum(notas) / lenof(notas)

make nome = ask("Nome: ")
pack notas = [7.5, 9, 6]
shoo "Olá, {nome}!"

`,
  "blocos.snask": "make total = 1\nmake totalizado = 2\n",
};

let page, close;
before(async () => ({ page, close } = await openWorkbench(FILES)));
after(() => close?.());

const type = (text) => page.keyboard.type(text, { delay: 40 });
const press = (key) => page.keyboard.press(key);
const shows = (selector, text) => page.locator(selector, { hasText: text }).filter({ visible: true }).first().waitFor();

async function open(name, firstWord) {
  await page.getByRole("treeitem", { name }).click();
  await page.locator(".view-line", { hasText: firstWord }).first().click();
  await press("Control+End");
}

// Waits until the editor's text holds these lines, one after the other.
function holds(...lines) {
  return page.waitForFunction((wanted) => {
    const rows = [...document.querySelectorAll(".editor-instance .view-line")];
    rows.sort((a, b) => a.offsetTop - b.offsetTop);
    const texts = rows.map((row) => row.textContent.replaceAll("\u00a0", " ").trimEnd());
    return `\n${texts.join("\n")}\n`.includes(`\n${wanted.join("\n")}\n`);
  }, lines);
}

test("the compiler is found where pip puts it, and a mistake is marked", async () => {
  await open("notas.snask", "Boletim");
  await page.locator(".squiggly-warning").first().waitFor();
});

test("signature help follows a call that is being typed", async () => {
  await type("shoo tocomma(media(notas), ");
  await shows(".parameter-hints-widget .parameter.active", "digits");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await type("1)");
  await press("Escape");
});

test("hover says what a built-in does", async () => {
  await press("Home");
  for (let column = 0; column < "shoo to".length; column++) await press("ArrowRight");
  await press("Control+k");
  await press("Control+i");
  await shows(".monaco-hover", "points between thousands");
  await press("Escape");
});

test("a quick fix mends the mistake", async () => {
  await press("ArrowUp");
  await press("ArrowUp");
  await page.locator(".lightBulbWidget, .codicon-gutter-lightbulb-auto-fix, .codicon-gutter-lightbulb").first().waitFor();
  await press("Control+.");
  await shows(".action-widget", "Change to:");
  await press("Enter");
  await holds('shoo "Olá, {}!", nome');
});

test("Enter starts a new line while a completion is offered", async () => {
  await open("blocos.snask", "totalizado");
  await type("shoo tota");
  // On a busy machine, the editor may not offer completions by itself after such fast typing.
  await press("Escape");
  await press("Control+Space");
  await shows(".suggest-widget", "totalizado");
  await type("\ntry:\n");
  await holds("shoo tota", "try:");
});

test("whenn, whenem, done and catch outdent as they are typed", async () => {
  await type("when total:\nshoo 1\nwhenn");
  await holds("try:", "    when total:", "        shoo 1", "    whenn");
  await type(" total:\nwhen total: shoo 2\nwhenem: shoo 3\nwhenem");
  await holds("        when total: shoo 2", "        whenem: shoo 3", "    whenem");
  await type(":\nshoo 4\ndone");
  await holds("        shoo 4", "    done");
  await type("\ncatch");
  await holds("    done", "catch");
  await type(":\nshoo 5");
  await holds("    done", "catch:", "    shoo 5");
});
