import { type Address, heightOf, type Rect } from "../../../base/address";
import { getOrAdd, lastOf } from "../../../base/collections";
import type { SiteSide } from "../../attributes";
import { keyOf } from "../../cells/cells";
import { areaOf } from "../../cells/sheetData";
import type { Column, LaneList } from "../../description";
import { laneRowsOf } from "../../read/listRows";
import { type FigureStrip, loneFigures } from "../figures/figures";
import { viewColumn } from "../tables/lists";
import { Kind, SheetView } from "../view/sheetView";
import { countOn, type Strip } from "../view/strips";
import type { Topology } from "./networkDrafts";

/** The rows of a list that are lanes. */
export class ListLanes {
  readonly address: Address;
  readonly names: string[] = [];
  /** By lane, the sites at its ends. */
  readonly ends: number[][];
  private readonly rows: readonly number[];

  constructor(
    readonly view: SheetView,
    private readonly rect: Rect,
    list: LaneList,
  ) {
    this.address = view.toAddress(rect);
    const area = { ...areaOf(view.sheet, this.address), role: "costs" };
    const { rows, endsAt } = laneRowsOf(list, area);
    this.rows = rows;
    const sites = new Map<string, number>();
    const siteOf = (name: string): number => getOrAdd(sites, keyOf(name), () => this.names.push(name) - 1);
    this.ends = rows.map(endsAt).map((names) => names.map(siteOf));
  }

  topology(): Topology {
    const between = this.ends.filter(([from, to]) => from !== to);
    return {
      names: this.names,
      senders: new Set(between.map(([from]) => from)),
      receivers: new Set(between.map(([, to]) => to)),
    };
  }

  /** One column, from the first lane to the last. */
  cellsAt(at: number): Address {
    const { sheet, top, left } = this.address;
    return { sheet, top: top + this.rows[0], bottom: top + lastOf(this.rows), left: left + at, right: left + at };
  }

  /** A column as a figure of each lane's source or destination, repeated on its lanes. */
  figuresAt({ at, heading }: Pick<Column, "at" | "heading">, side: SiteSide): FigureStrip[] {
    const { view, rect, address } = this;
    const isPacked = heightOf(rect) === heightOf(address);
    const places = this.rows.map((row) => (isPacked ? rect.top + row : view.rowFor(address.top + row)));
    const strip: Strip = { view, vertical: true, line: viewColumn(view, rect, at), places };
    if (countOn(strip, Kind.number) === 0) return [];
    const sites = this.ends.map(([from, to]) => (side === "supply" ? from : to));
    return [loneFigures({ strip, heading, sites, stand: "lanes", touching: true })];
  }
}
