import { invalid } from "../base/errors";
import { refuseIfTooLarge } from "../model/model";
import type { Argument, Inputs } from "./cells/cells";
import { Lines } from "./cells/lines";
import { type RangeId, roleOf } from "./description";

/** A model's inputs by their ids, under the names that messages call them by. */
export class Arguments {
  private readonly byId: Map<RangeId, Argument> = new Map();

  /** Refuses an input that is too large. */
  constructor(inputs: Inputs) {
    for (const [id, area] of Object.entries(inputs)) {
      if (!area) continue;
      const role = nameInMessages(id);
      refuseIfTooLarge(area.cells.length * (area.cells[0]?.length ?? 0), `cells in the ${role} range`);
      this.byId.set(id, { ...area, role });
    }
  }

  get all(): Argument[] {
    return [...this.byId.values()];
  }

  idsOf(...roles: string[]): RangeId[] {
    return [...this.byId.keys()].filter((id) => roles.includes(roleOf(id)));
  }

  find(id: RangeId | undefined): Argument | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  /** For a range that the model cannot do without. */
  get(id: RangeId): Argument {
    const area = this.byId.get(id);
    if (!area) throw invalid(`The ${nameInMessages(id)} range is not given. Select its cells.`);
    return area;
  }

  rowsOf(id: RangeId): Lines {
    return new Lines(this.get(id), true);
  }
}

/** "unit cost" for "unitCost2". */
function nameInMessages(id: RangeId): string {
  return roleOf(id).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
