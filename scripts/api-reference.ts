// Writes docs/api.md from the package's exports and their doc comments; `--check` only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import ts from "typescript";
import { PRIVATE_PROPERTIES } from "../packages/react-swiftui-toolbar/plugins/private-names.ts";
import { compilerOptions, ROOT } from "./compiler.ts";

const SOURCE = `${ROOT}packages/react-swiftui-toolbar/src/`;
const OUTPUT = `${ROOT}docs/api.md`;

/** Each section lists what these folders declare. */
const SECTIONS: Record<string, string[]> = {
  Settings: ["foundation/settings"],
  Navigation: ["components/navigation", "components/split-view", "components/tabs"],
  Scrolling: ["components/scrolling"],
  Routers: ["routers"],
  "Toolbar content": [
    "components/toolbar",
    "components/search",
    "components/appearance",
    "components/customization",
    "bars",
    "resolver",
  ],
  Controls: [
    "components/controls",
    "components/symbols",
    "components/filter-toggle",
    "components/context-menu",
  ],
  "Lists and forms": ["components/list", "components/form"],
  Presentations: ["components/presentation"],
  "Other bars and surfaces": [
    "components/safe-area-bar",
    "components/inspector",
    "components/glass",
  ],
};

/** Props that many components share, which are listed once. */
const SHARED_PROPS = ["Settings", "ControlProps", "OpenProps"];

const entries = [`${SOURCE}index.ts`, `${SOURCE}resolver/index.ts`] as const;
/** Each exports the same `RouterStack`, so only the first is read. */
const adapter = `${SOURCE}routers/adapters/react-router.ts`;
const program = ts.createProgram([...entries, adapter], compilerOptions());
const checker = program.getTypeChecker();

const byName = (a: ts.Symbol, b: ts.Symbol): number => a.name.localeCompare(b.name, "en");

function exportsOf(entry: string): ts.Symbol[] {
  const file = program.getSourceFile(entry);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${entry} is no module.`);
  return checker
    .getExportsOfModule(module)
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
    .sort(byName);
}

const oneLine = (text: string): string =>
  text
    .replace(/\/\*\*.*?\*\//gs, "")
    .replace(/\s+/g, " ")
    .trim();
const cell = (text: string): string => oneLine(text).replaceAll("|", "\\|");
const code = (text: string): string => (text ? `\`${oneLine(text)}\`` : "");
const link = (name: string): string => `[\`${name}\`](#${name.toLowerCase()})`;
const commentOf = (symbol: ts.Symbol): string =>
  oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker))).replace(
    /\{@link (\w+) ?\}/g,
    "`$1`",
  );
const ownDeclaration = (symbol: ts.Symbol): ts.Declaration | undefined =>
  symbol.declarations?.find((each) => each.getSourceFile().fileName.startsWith(SOURCE));

function ownerOf(property: ts.Symbol): string {
  const parent = ownDeclaration(property)?.parent;
  return parent && ts.isInterfaceDeclaration(parent) ? parent.name.text : "";
}

function propertyCells(property: ts.Symbol): string[] {
  const declaration = ownDeclaration(property);
  const isWord = declaration && ts.isPropertyAssignment(declaration);
  const written =
    declaration && ts.isPropertySignature(declaration) ? declaration.type?.getText() : undefined;
  const type =
    written?.replace(/^\|/, "") ?? checker.typeToString(checker.getTypeOfSymbol(property));
  const tag = property.getJsDocTags().find(({ name }) => name === "default");
  const fallback = isWord ? declaration.initializer.getText() : ts.displayPartsToString(tag?.text);
  const name = property.name + (property.flags & ts.SymbolFlags.Optional ? "?" : "");
  return [code(name), code(type), code(fallback), commentOf(property)].map(cell);
}

/** A table of properties, without the columns that none of them fills. */
function propertyTable(properties: ts.Symbol[]): string {
  const rows = properties.map(propertyCells);
  const head = ["Name", "Type", "Default", "Meaning"];
  return [head, head.map(() => "-"), ...rows]
    .map((cells) => cells.filter((_, column) => rows.some((row) => row[column])))
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function describeProperties(symbol: ts.Symbol): string[] {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const variants = type.isUnion() ? type.types : [type];
  const all = [
    ...new Map(
      variants
        .flatMap((each) => each.getProperties())
        .reverse()
        .map((each) => [each.name, each]),
    ).values(),
  ].reverse();
  const isListedElsewhere = (owner: string): boolean =>
    owner !== symbol.name && SHARED_PROPS.includes(owner);
  const own = all.filter(
    (property) => ownDeclaration(property) && !isListedElsewhere(ownerOf(property)),
  );

  const others = SHARED_PROPS.filter(isListedElsewhere).flatMap((owner) => {
    const taken = all.filter((property) => ownerOf(property) === owner);
    return taken.length
      ? [`${taken.map(({ name }) => code(name)).join(", ")} (see ${link(owner)})`]
      : [];
  });
  if (all.some((property) => !ownDeclaration(property)))
    others.push("`ref` and its element's own props");
  return [
    own.length ? propertyTable(own) : "",
    others.length ? `It ${own.length ? "also " : ""}takes ${others.join("; ")}.` : "",
  ];
}

function describe(symbol: ts.Symbol, siblings: ts.Symbol[]): string[] {
  const head = [`### ${symbol.name}`, commentOf(symbol)];
  const props = siblings.find(({ name }) => name === `${symbol.name}Props`);
  if (props) return [...head, ...describeProperties(props)];

  const declaration = ownDeclaration(symbol);
  if (declaration && ts.isFunctionDeclaration(declaration)) {
    const signature = checker.getSignatureFromDeclaration(declaration);
    const text =
      signature && checker.signatureToString(signature, undefined, ts.TypeFormatFlags.NoTruncation);
    return [...head, code(`${symbol.name}${text}`)];
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.isUnion() && type.types.every((each) => each.isLiteral())) {
    return [
      ...head,
      type.types
        .map((each) => code(checker.typeToString(each)))
        .sort()
        .join(", "),
    ];
  }
  if (declaration && ts.isTypeAliasDeclaration(declaration) && !type.isIntersection()) {
    return [...head, code(declaration.type.getText().replace(/^\|/, ""))];
  }
  return [...head, ...describeProperties(symbol)];
}

/** Values come before types, and a component stands for its props type. */
function section(title: string, symbols: ts.Symbol[], siblings: ts.Symbol[]): string[] {
  const isValue = (symbol: ts.Symbol): boolean => !!(symbol.flags & ts.SymbolFlags.Value);
  const types = symbols.filter(
    (symbol) => !isValue(symbol) && !siblings.some(({ name }) => `${name}Props` === symbol.name),
  );
  const listed = [...symbols.filter(isValue), ...types];
  return [
    `## ${title}`,
    listed.map(({ name }) => link(name)).join(" · "),
    ...listed.flatMap((symbol) => describe(symbol, siblings)),
  ];
}

const main = [...new Set([...exportsOf(adapter), ...exportsOf(entries[0])])].sort(byName);
const resolver = exportsOf(entries[1]).filter((symbol) => !main.includes(symbol));
const isIn = (folders: string[], symbol: ts.Symbol): boolean =>
  folders.some((folder) =>
    ownDeclaration(symbol)?.getSourceFile().fileName.startsWith(`${SOURCE}${folder}/`),
  );

const unlisted = main.find((symbol) => !isIn(Object.values(SECTIONS).flat(), symbol));
if (unlisted)
  throw new Error(`${unlisted.name} belongs to no section. Add its folder to SECTIONS.`);

const blocks = [
  "# API reference",
  "Generated from the source by `npm run docs:api`. Each component's props type is exported under its name with `Props` added.",
  ...Object.entries(SECTIONS).flatMap(([title, folders]) => {
    return section(
      title,
      main.filter((symbol) => isIn(folders, symbol)),
      main,
    );
  }),
  ...section("react-swiftui-toolbar/resolver", resolver, resolver),
];
const markdown = await format(blocks.filter(Boolean).join("\n\n"), { parser: "markdown" });

const shortened = PRIVATE_PROPERTIES.find((name) =>
  new RegExp(`\`${name}\\??\`|\\b${name}\\??:`).test(markdown),
);
if (shortened) {
  throw new Error(
    `The build shortens "${shortened}", which is public. Take it out of plugins/private-names.ts.`,
  );
}

if (!process.argv.includes("--check")) {
  writeFileSync(OUTPUT, markdown);
} else if (readFileSync(OUTPUT, "utf8") === markdown) {
  console.log("docs/api.md is up to date.");
} else {
  console.error("docs/api.md no longer matches the source. Run `npm run docs:api` and commit it.");
  process.exitCode = 1;
}
