import { formatModel } from '../../../toolkit/text/format.js';
import { modelsOfThetaGroup, pencilOfThetaGroup } from '../../../toolkit/theta/recovery.js';
import { command } from '../command.js';
import { argument, factorOptions, flag } from '../arguments/kinds.js';
import { parseThetaMatrices } from '../arguments/theta-json.js';

export default command({
  summary: 'the curve, or the pencil, on which given matrices act',
  details:
    'The inverse of "theta". With "weierstrass" in the JSON it gives the models that have that Jacobian, and that each ' +
    'matrix translates by its "point", if it has one. Without it, it gives the pencil. Mod p, take the output of "theta --all".',
  arguments: {
    matrices: argument(
      'JSON',
      'matrices, as "theta --json" prints them; "-" reads standard input',
      parseThetaMatrices,
    ),
  },
  options: { pencil: flag('give the pencil, even if the JSON has a Jacobian'), ...factorOptions },
  example: ['{"translations": [{"matrix": [[0,1],[1,0]]}, {"matrix": [[1,0],[0,-1]]}]}'],
  run({ matrices: { curve, ...matrices }, pencil, primes, effort }) {
    if (curve && !pencil) {
      const models = modelsOfThetaGroup({ ...matrices, curve }, { primes, effort });
      return {
        json: { models, ...(models.length === 1 && { model: models[0] }) },
        text: () => models.map((phi) => formatModel(phi)),
      };
    }
    const { model, hessian } = pencilOfThetaGroup(matrices, { primes, effort });
    return {
      json: { model, hessian },
      text: () => ['the pencil is lambda*U + mu*H', `U: ${formatModel(model)}`, `H: ${formatModel(hessian)}`],
    };
  },
});
