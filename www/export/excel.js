// What Excel would lose of a CSV file. The file itself stays exact, for every other reader.

import { grouped } from "../ui/words.js";

/** From Microsoft's "Excel specifications and limits". */
const EXCEL = { rows: 1_048_576, columns: 16_384, characters: 32_767, digits: 15 };

/** Excel turns the later digits into zeros, so zeros there lose nothing. Lists hold no number so long. */
const LONG_NUMBER = new RegExp(`\\d{${EXCEL.digits}}[1-9]`);

/**
 * The files have no quotation mark or line end inside a cell.
 * @param {string} line
 */
const cellsOf = (line) => Array.from(line.matchAll(/"([^"]*)"|[^,]+/g), ([cell, quoted]) => quoted ?? cell);

/** Reads a CSV file as it is written, in stretches of whole lines. */
export class ExcelCheck {
  #rows = 0;
  #columns = 0;
  #hasLongCell = false;
  #hasLongNumber = false;

  /** @param {string} text */
  read(text) {
    const lines = text.split("\r\n").slice(0, -1);
    this.#columns ||= cellsOf(lines[0] ?? "").length;
    this.#rows += lines.length;
    const isLong = (/** @type {string} */ part) => part.length > EXCEL.characters;
    this.#hasLongCell ||= lines.some((line) => isLong(line) && cellsOf(line).some(isLong));
    this.#hasLongNumber ||= LONG_NUMBER.test(text);
    return this;
  }

  /**
   * Reads a stretch of a list of semigroups, which is worth decoding only if a line is long.
   * @param {Uint8Array} bytes
   * @param {number} lines
   * @param {number} longestLine
   */
  readList(bytes, lines, longestLine) {
    if (longestLine > EXCEL.characters) this.read(new TextDecoder().decode(bytes));
    else this.#rows += lines;
  }

  /** Nothing, if Excel keeps the whole file. */
  get advice() {
    const losses = [
      this.#rows > EXCEL.rows &&
        `Excel keeps ${grouped(EXCEL.rows)} rows, and this file has ${grouped(this.#rows)} with its heading. To open it there, split the selection by multiplicity.`,
      this.#columns > EXCEL.columns &&
        `Excel keeps ${grouped(EXCEL.columns)} columns, and this file has ${grouped(this.#columns)}.`,
      this.#hasLongCell &&
        `Excel keeps ${grouped(EXCEL.characters)} characters in a cell, and this file has longer lists.`,
      this.#hasLongNumber &&
        `Excel keeps ${EXCEL.digits} digits of a number, and this file has longer counts. To keep them there, import the columns as text.`,
    ].filter(Boolean);
    return losses.length > 0 ? `The CSV is saved exactly. ${losses.join(" ")}` : undefined;
  }
}
