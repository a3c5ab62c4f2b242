import { FormulaDependencyTreeType, FormulaDependencyTreeVirtual } from "@univerjs/preset-sheets-core";

/**
 * Univer takes each cell of a conditional format for a formula that stands near the top left of the sheet. It then
 * finds circular references where there are none, and leaves those cells unformatted. Nothing depends on a rule.
 */
export function keepRulesOutOfCycles(): void {
  const { prototype } = FormulaDependencyTreeVirtual;
  const { toRTreeItem } = prototype;
  prototype.toRTreeItem = function () {
    return this.type === FormulaDependencyTreeType.OTHER_FORMULA ? [] : toRTreeItem.call(this);
  };
}
