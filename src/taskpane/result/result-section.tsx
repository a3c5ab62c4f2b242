import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { listed } from "../../sheet/detect/attempt";
import { isGiven, type Choice } from "../../sheet/model/choice";
import { Awaited, Outdated } from "../parts/awaited";
import { Notice } from "../parts/notice";
import type { Answer } from "../state/use-answer";
import { useChoice } from "../state/use-choice";
import type { Status } from "../state/use-task";
import { OwnPlan } from "./own-plan";
import { Total } from "./total";

const useStyles = makeStyles({
  inSight: { position: "sticky", top: 0, zIndex: 2, backgroundColor: tokens.colorNeutralBackground1 },
});

interface Props {
  answer: Status<Answer>;
  isOutdated: boolean;
}

/** The total, which stays in sight while a view scrolls, and what must be said with it. */
export function ResultSection({ answer, isOutdated }: Props): ReactElement {
  const styles = useStyles();
  const [choice] = useChoice();
  const { origin } = choice;
  const leftOut = origin?.leftOut ?? [];
  return (
    <>
      <div className={mergeClasses(answer.value && styles.inSight)}>
        <Outdated when={isOutdated}>
          <Awaited status={answer} doing="Solving">
            {(found) => <Total answer={found} isPartial={leftOut.length > 0} />}
          </Awaited>
        </Outdated>
      </div>
      {addsCostsToProfits(choice) && (
        <Notice intent="warning">
          Costs per source or destination are added to each profit. To take them off, give them as negative
          numbers.
        </Notice>
      )}
      {leftOut.length > 0 ? (
        <Notice intent="warning">
          This leaves out {listed(leftOut)}, so it may not be the optimum of the sheet's own model.
        </Notice>
      ) : (
        answer.state === "done" && answer.value && <OwnPlan answer={answer.value} />
      )}
    </>
  );
}

/** As ZNZ.LANDED does. A model that was read from the sheet's own objective means just that. */
function addsCostsToProfits(choice: Choice): boolean {
  const evidence = choice.origin?.evidence;
  if (choice.goal !== "max" || evidence === "solver" || evidence === "formulas") return false;
  return isGiven(choice, "source_costs") || isGiven(choice, "destination_costs");
}
