/** genus-one/formulas: the formulas, printed for other systems. */
export {
  formula,
  type FormulaFormat,
  type FormulaName,
  type IndirectFormulaName,
} from '../toolkit/formulas/index.js';
