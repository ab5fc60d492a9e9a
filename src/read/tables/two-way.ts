// A table as it is printed, with arguments down the side and another along the top.
import { findInput } from "../../query/form.js";
import { DomainError } from "../../rounding/errors.js";
import { quote } from "../../rounding/quote.js";
import { attempt } from "../attempt.js";
import type { Claim } from "../claim.js";
import { namesIn } from "../layout.js";
import { isComment, type Line } from "../lines.js";
import { listed } from "../notes.js";
import { Binding, type Setting } from "./binding.js";
import { DELIMITERS, isAligned, tryToSplit } from "./cells.js";
import { type DecimalMark, decimalMarkOf, withDecimalPoint } from "./decimal-mark.js";
import { best, Grid, type Header, textsOf } from "./header.js";
import { extendLabel, isLabel, labelName, labelValue, lookLikePercentages, unlikeness } from "./labels.js";
import { nameStubs, repeatedStubs, Stubs } from "./stubs.js";
import { claimOf } from "./table-cell.js";
import type { Table } from "./table.js";
import { axesOf, cornerOf, isSameName, labelsOf } from "./two-way-header.js";

/** What a printed table has where it gives no entry. */
const NO_ENTRY = /^[-–—.…*]{0,3}$/;

/** The columns of a z table may be headed by the next digit alone. */
const DIGITS = "0,1,2,3,4,5,6,7,8,9";

export class TwoWayTable implements Table {
  private readonly grid: Grid;
  private readonly stubs: Stubs;
  private readonly width: number;
  private readonly lastColumn: number;
  /** The name of each stub, and last that of the columns. */
  private readonly names: string[];
  /** The stub that the columns give further digits, as in a z table; or −1. */
  private readonly extended: number;

  private readonly repeats: number[];
  private readonly binding: Binding;
  private readonly labelMark: DecimalMark;
  private readonly entryMark: DecimalMark;
  private lastEntries: readonly string[];
  private readonly mayBePercentages: boolean;
  /** The places of the first entry, if it is a fraction. Old tables leave out the point of the later ones. */
  private readonly places: number | undefined;
  /** Whether the labels of the columns are all ten digits, or some of them, beside rows that they extend. */
  private readonly digits: "all" | "some" | undefined;

  /** @throws DomainError if the options do not make a whole query of each entry. */
  constructor(
    readonly header: Header,
    private readonly setting: Setting,
  ) {
    const {
      options,
      shared: { form },
    } = setting;
    const corner = axesOf(header);
    const [rows, columns] = [namesIn(options.rows ?? corner?.[0]), options.columns ?? corner?.[1]];
    if (!form || rows.length === 0 || !columns) {
      throw new DomainError(
        'a two-way table needs --of, --rows and --columns, as in --of "t isf" --rows df --columns p',
      );
    }
    const [along, ...down] = [columns, ...rows].map((name) => findInput(form, name));
    if (
      corner &&
      !down.includes(along) &&
      isSameName(corner[0], along, setting) &&
      isSameName(corner[1], down[0], setting)
    ) {
      throw new DomainError(`the corner on line ${header.line.number} says --rows ${corner[0]} --columns ${corner[1]}`);
    }
    const fixed = setting.shared.fixed
      .map(([name]) => findInput(form, name))
      .find((name) => name === along || down.includes(name));
    if (fixed) throw new DomainError(`${fixed} is given twice: in --of, and by the labels of the table`);
    this.width = header.stubs!;
    this.grid = new Grid(header);
    const stubNames = nameStubs(header, down, setting);
    this.stubs = new Stubs(stubNames);
    this.extended = stubNames.indexOf(along);
    this.names = [...stubNames, this.extended < 0 ? along : ""];
    this.binding = new Binding(form, this.names, setting).sortByColumn();
    const headings = textsOf(header.words);
    this.repeats = repeatedStubs(header);
    this.lastColumn = headings.findLastIndex(isLabel);

    this.labelMark = decimalMarkOf(
      [header, ...header.below].flatMap(({ words }) => textsOf(words)),
      header.delimiter,
    );
    // R's write.csv2 gives the entries a decimal comma, but leaves the labels their point.
    const entries = header.below.flatMap(({ words }) => textsOf(words.slice(this.width)));
    const hasCommas = this.labelMark === "unknown" && decimalMarkOf(entries, header.delimiter) === "comma";
    this.entryMark = hasCommas ? "comma" : this.labelMark;
    this.lastEntries = entries.slice(0, headings.length - this.width);
    this.places = /^0?[.,](\d{3,})$/.exec(entries[0] ?? "")?.[1].length;
    const labels = labelsOf(header);
    this.mayBePercentages = form.target !== undefined && along === "p" && lookLikePercentages(labels);
    if (this.extended >= 0 && labels.every((label) => /^\d$/.test(label)))
      this.digits = labels.join() === DIGITS ? "all" : "some";
  }

  isRow(line: Line, next?: Line): boolean {
    // Before a longer row, it may be the header of a wider panel.
    if (isComment(line.text) || (next && typeof this.grid.tryCut(next) === "string")) return false;
    const cells = this.grid.tryCut(line);
    if (typeof cells === "string" || !isLabel(cells[this.width - 1] ?? "")) return false;
    return cells.slice(this.width).some(Boolean) && (this.width > 1 || !this.grid.isIndented(line));
  }

  /** Whether a line that could be a header is one beyond doubt, and no row with a lost or damaged label. */
  isSucceededBy(other: Header): boolean {
    const { header, width } = this;
    const next = textsOf(other.below[0]?.words ?? []);
    const [first] = header.below;
    const repeatsFirst =
      first?.line.number < other.line.number &&
      textsOf(first.words.slice(0, width)).join() === next.slice(0, width).join();
    const hasCorner = cornerOf(other) !== "" && cornerOf(other) === cornerOf(header);
    return repeatsFirst || this.stubs.has(next) || hasCorner || labelsOf(other).join() === labelsOf(header).join();
  }

  /** How much more the numbers of a line are printed like labels than like entries, in digits. */
  likenessToHeader({ text }: Line): number {
    // A header need not have the delimiter of the table above it.
    const cuts = DELIMITERS.map((delimiter) => textsOf(tryToSplit(text, delimiter)));
    const cells = best(cuts, (cut) => [cut.filter(isLabel).length])!;
    // A first number may be the label of a row.
    const numbers = cells.slice(cells.length > 1 ? 1 : 0).filter(isLabel);
    const entries = this.lastEntries.filter(isLabel);
    return entries.length === 0 || numbers.length === 0
      ? 0
      : unlikeness(numbers, entries) - unlikeness(numbers, labelsOf(this.header));
  }

  read(line: Line): Claim[] {
    if (line.text.includes("%") && this.isFootOfLevels(line)) {
      this.setting.notes.addCaption(line.number);
      return [];
    }
    const cells = this.grid.tryCut(line);
    if (typeof cells === "string") {
      this.stubs.forget();
      throw new DomainError(cells);
    }
    if (this.repeatsHeader(cells)) return [];
    // A row that lost its delimiters, or an entry that lost its row, must not pass for a row without entries.
    const isCut =
      cells.length > this.width && (!isAligned(this.header.delimiter) || cells.slice(this.width).some(Boolean));
    if (!isCut && !cells.every((cell) => /^\d*$/.test(cell))) {
      this.stubs.forget();
      throw new DomainError(`${quote(line.text.trim())} is not cut into cells as the header is`);
    }
    const labels = [...this.stubs.labelsOf(cells), ""];
    this.lastEntries = cells.slice(this.width);
    const doubt = this.doubtOn(line, cells);
    const claims: Claim[] = [];
    for (let column = this.width; column < cells.length; column++) {
      if (this.repeats[column] >= 0) labels[this.repeats[column]] = cells[column];
      else if (!NO_ENTRY.test(cells[column])) {
        const entry = line.printed?.[column] ?? cells[column];
        labels[this.width] = this.header.words[column].text;
        const claim = attempt(() => claimOf(line.number, this.queryOf(labels), entry, this.entryMark));
        if (claim instanceof Error)
          claims.push({
            line: line.number,
            query: this.setting.shared.form!.name,
            claimed: entry,
            fault: claim.message,
          });
        else claims.push(doubt === undefined ? claim : { ...claim, doubt });
      }
    }
    return claims;
  }

  close(): void {
    const { notes, options } = this.setting;
    const corner = cornerOf(this.header);
    if (this.extended < 0 && isSameName(corner, options.columns ?? "", this.setting)) {
      notes.add(`the corner says ${quote(corner)}; are --rows and --columns the wrong way round?`);
    }
    const ignored = this.binding.ignored.map((column) => this.names[column]).filter(Boolean);
    if (ignored.length > 0) notes.add(`ignored columns: ${listed(ignored.map(quote))}`);
    const hasNegative = this.header.below.some(({ words }) => /^[−-]\d*[.,]\d$/.test(words[0].text));
    if (this.extended < 0 && hasNegative && this.setting.shared.form!.name.includes("+")) {
      notes.add("where the columns give further digits of a negative label, give --rows and --columns the same name");
    }
  }

  private doubtOn(line: Line, cells: readonly string[]): string | undefined {
    if (cells.length <= this.lastColumn)
      return "the row is shorter than the header, so its entries may belong to other columns";
    if (this.width === 1 && this.grid.isIndented(line))
      return "the row starts to the right of the labels, so it may be a header";
    if (this.digits === "some" && /[.,]/.test(cells[this.extended]))
      return "the label of a column may be the next digit of the row; if so, write it as 0.01";
    if (this.mayBePercentages) return "the labels of the columns may be percentages; if so, put % after each";
    const isBare = (entry: string): boolean => entry.length === this.places && /^\d+$/.test(entry);
    if (this.places !== undefined && cells.slice(this.width).filter(isBare).length > 1)
      return "entries of this row may be printed without their decimal point";
    return this.binding.doubt;
  }

  /** Whether the cells are the header again, as it may stand at the foot. */
  private repeatsHeader(cells: readonly string[]): boolean {
    const { words } = this.header;
    return cells.length === words.length && cells.every((cell, i) => labelValue(cell) === labelValue(words[i].text));
  }

  /** Whether the line is the confidence levels that a book prints under its columns. */
  private isFootOfLevels({ text }: Line): boolean {
    const isPercentage = (cell: string): boolean => cell.endsWith("%");
    const numbers = textsOf(tryToSplit(text, this.header.delimiter)).filter(isLabel);
    return (
      numbers.length === labelsOf(this.header).length &&
      numbers.every(isPercentage) &&
      !this.lastEntries.some(isPercentage)
    );
  }

  private queryOf(labels: readonly string[]): string {
    const values = labels.map((label, i) => {
      const name = this.names[i] || (i === this.width ? this.names[this.extended] : "");
      if (name === "") return label;
      if (label === "") throw new DomainError(`the entry has no label that gives ${name}`);
      const named = label.includes("=") ? this.setting.shared.form!.lookUp(labelName(label) ?? "") : undefined;
      if (named !== undefined && !isSameName(named, name, this.setting))
        throw new DomainError(`the label ${quote(label)} does not give ${name}`);
      // Books end a t table with the row of the normal law.
      return name === "df" && /^z\*?$/.test(label) ? "inf" : labelValue(label);
    });
    if (this.extended >= 0) {
      const [row, column] = [this.extended, this.width].map((i) => withDecimalPoint(values[i], this.labelMark));
      const label = this.digits === "all" && row.includes(".") ? row + column : extendLabel(row, column);
      values[this.extended] = label.replace(".", this.labelMark === "comma" ? "," : ".");
    }
    return this.binding.queryOf(values, this.labelMark);
  }
}
