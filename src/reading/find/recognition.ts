import type { Address } from "../../base/address";
import { getOrAdd } from "../../base/collections";
import type { SheetData } from "../cells/sheetData";
import { distinctGrids, type Grid, holdsPrices, isPlan, isWholeAndLabelled, titled } from "./tables/grid";
import { findGrids } from "./tables/grids";
import { findLaneEnds } from "./tables/lists";
import { Clues } from "./view/clues";
import { SheetView } from "./view/sheetView";

/** A workbook as the search sees it. */
export class Search {
  readonly views: readonly SheetView[];
  private readonly gridsByView: Map<SheetView, Grid[]> = new Map();
  private readonly plainByView: Map<SheetView, Grid[]> = new Map();
  private readonly endsByView: Map<SheetView, Address[]> = new Map();

  constructor(
    readonly sheets: readonly SheetData[],
    readonly squeezed: boolean,
    readonly clues: Clues = new Clues(sheets),
  ) {
    this.views = sheets.map((sheet) => new SheetView(sheet, squeezed));
  }

  gridsOn(view: SheetView): readonly Grid[] {
    return getOrAdd(this.gridsByView, view, () => findGrids(view, this.clues));
  }

  /** The grids of every sheet, those of `home` first. */
  gridsFrom(home: SheetView): Grid[] {
    return this.viewsFrom(home).flatMap((view) => this.gridsOn(view));
  }

  /** The grids of a sheet that are plainly plans or costs, and so hold no site's figure. */
  plainGridsOn(view: SheetView): readonly Grid[] {
    return getOrAdd(this.plainByView, view, () => {
      const plain = this.gridsOn(view).filter((grid) => isPlain(grid) || isMultipliedGrid(this.clues, grid));
      return distinctGrids(plain);
    });
  }

  /** The columns From and To of every list of lanes on a sheet, with costs or not. They are no lists of sites. */
  laneEndsOn(view: SheetView): readonly Address[] {
    return getOrAdd(this.endsByView, view, findLaneEnds);
  }

  /** The sheets on which a model's quantities may be. Those of a sheet with other costs belong to its own model. */
  donorsFor(home: SheetView, costs: readonly Address[]): SheetView[] {
    const hasOwnModel = (view: SheetView): boolean =>
      this.plainGridsOn(view).some((grid) => !isPlan(grid) && holdsPrices(grid)) ||
      this.clues.products.some(({ operands }) => operands.every(({ sheet }) => sheet === view.sheet.name));
    return this.viewsFrom(home).filter(
      (view) => costs.some(({ sheet }) => sheet === view.sheet.name) || !hasOwnModel(view),
    );
  }

  viewsFrom(home: SheetView): SheetView[] {
    return [home, ...this.views.filter((view) => view !== home)];
  }
}

function isWide({ axes }: Grid): boolean {
  return axes.every(({ sites }) => sites.length > 1);
}

function isPlain(grid: Grid): boolean {
  return isWholeAndLabelled(grid) && isWide(grid) && (isPlan(grid) || titled(grid, "cost", "profit", "distance"));
}

function isMultipliedGrid(clues: Clues, grid: Grid): boolean {
  return clues.isMultiplied(grid.address) && isWide(grid);
}
