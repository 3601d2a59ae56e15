import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum } from "@univerjs/presets";
import { intersection, rectAt } from "../../src/base/address";
import { isErrorText } from "../host/typing";

/** Paints the add-in's conditional formats. Univer's own do not see spilled values. */
export function showRules(injector, { rules }) {
  const interceptors = injector.get(SheetInterceptorService);
  // Between the spill, which is at 100, and the number format, which turns a value into text.
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Value | InterceptorEffectEnum.Style,
    priority: 50,
    handler(cell, { workbook }, next) {
      if (typeof cell?.v === "number") return next({ ...cell, number: cell.v });
      // Univer formats no text, and so hides none.
      const isHidden = typeof cell?.v === "string" && workbook.getStyles().getStyleByCell(cell)?.n?.pattern === ";;;";
      return next(isHidden && !isErrorText(cell.v) ? { ...cell, v: "", text: cell.v } : cell);
    },
  });
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    priority: 1,
    handler(cell, { subUnitId, row, col, workbook }, next) {
      const holds = (rule) =>
        rule?.sheetId === subUnitId &&
        rule.bounds &&
        cell.number >= rule.bounds[0] &&
        cell.number <= rule.bounds[1] &&
        intersection(rule.rect, rectAt(row, col));
      const rule = cell?.number !== undefined && rules.find(holds);
      if (!rule) return next(cell);
      return next({
        ...cell,
        s: {
          ...workbook.getStyles().getStyleByCell(cell),
          bg: { rgb: rule.fill },
          cl: { rgb: rule.color },
          bl: Number(rule.bold),
        },
      });
    },
  });
}
