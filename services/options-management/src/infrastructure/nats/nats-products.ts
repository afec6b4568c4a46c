import { ask, type Follower, NoAnswer, type Runtime } from '@configurator/chassis';
import { encodeRule, IMPACT_SUBJECT, type ImpactRequest, impactSchema } from '@configurator/contracts';
import type { Products } from '../../application/ports.js';
import { deletedIds } from '../../domain/catalog/plan.js';

const CATCH_UP_MS = 2_000;

export function natsProducts({ bus, logger }: Runtime, usage: Follower, timeoutMs: number): Products {
  return {
    async catchUp() {
      const standing = await usage.catchUp(CATCH_UP_MS);
      return { areAhead: standing === 'behind' || (standing === 'unanswered' && usage.isBehind) };
    },
    async preview({ groups, rules }, catalogRevision, { traceparent, tracestate }) {
      const change: ImpactRequest = {
        format: 1,
        catalogRevision,
        groups: groups.writes.map(({ after }) => after),
        rules: rules.writes.map(({ after }) => encodeRule(after)),
        deletedGroups: deletedIds(groups),
        deletedRules: deletedIds(rules),
      };
      try {
        return impactSchema.parse(
          await ask(bus, IMPACT_SUBJECT, change, { timeoutMs, traceparent, tracestate }),
        );
      } catch (error) {
        logger.warn({ err: error, traceparent }, 'no preview of the effect on products');
        const why = error instanceof NoAnswer ? error.message : 'What came back could not be understood.';
        const message = `The products service gave no answer, so the effect on products is unknown. ${why}`;
        return { answered: false, complete: false, message, products: [] };
      }
    },
  };
}
