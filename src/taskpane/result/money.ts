import { formatMoney } from "../../base/phrases";

/** "−120", with a true minus sign. */
export function signedMoney(amount: number, plus: string = ""): string {
  if (amount === 0) return "0";
  return (amount < 0 ? "−" : plus) + formatMoney(Math.abs(amount));
}
