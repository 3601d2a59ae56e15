import { type Address, formatAddress, type SheetAddress } from "../../base/address";
import type { Finding } from "../../model/outcome";
import { InputError } from "../../reading/findings";

/** "broken": the workbook itself does not compute the model. "beyond": it does, but not in a way that can be solved here. */
export type Fault = "broken" | "beyond";

/** Why a model in formulas cannot be solved. */
export class Refusal extends InputError {
  constructor(
    readonly fault: Fault,
    finding: Finding,
  ) {
    super([finding]);
  }
}

/** What is wrong with a formula, from where its cell is not known. Its message goes on from "The formula in B2". */
export class FormulaProblem extends Error {
  constructor(
    readonly fault: Fault,
    message: string,
  ) {
    super(message);
  }

  at(address: Address): Refusal {
    return this.of(`The formula in ${formatAddress(address)}`, address);
  }

  of(subject: string, address?: Address): Refusal {
    return new Refusal(this.fault, { address, message: `${subject} ${this.message}` });
  }
}

export function broken(message: string, address?: SheetAddress): Refusal {
  return new Refusal("broken", { message, address });
}

export function notLinear(deed: string, mend: string): FormulaProblem {
  return new FormulaProblem("beyond", `is not linear: it ${deed}. ${mend}`);
}

export function beyond(message: string): FormulaProblem {
  return new FormulaProblem("beyond", message);
}

export const MENDS = {
  choice: "Make the choice a binary changing cell, and tie the quantity to it with a constraint.",
  product: "Multiply changing cells only by constants. To tie a quantity to a 0 or 1, use quantity <= limit * flag.",
  bound: "Put a new changing cell in its place, and bound that with constraints.",
  integer: "Put an integer changing cell in its place, and bound that with a constraint.",
  other: "Write it as a sum of changing cells times constants, or use Solver's nonlinear method.",
} as const;
