import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum } from "@univerjs/presets";
import { intersection, rectAt } from "../../src/sheet/address";

/** Paints the add-in's conditional formats. Univer's own do not see spilled values. */
export function showRules(injector, { rules }) {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    priority: 1,
    handler(cell, { subUnitId, row, col, workbook }, next) {
      const holds = (rule) =>
        rule?.sheetId === subUnitId &&
        cell.v >= rule.bounds[0] &&
        cell.v <= rule.bounds[1] &&
        intersection(rule.rect, rectAt(row, col));
      const rule = typeof cell?.v === "number" && rules.find(holds);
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
