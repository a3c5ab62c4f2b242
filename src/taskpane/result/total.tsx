import { Badge, Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled } from "@fluentui/react-icons/svg/checkmark-circle";
import type { ReactElement } from "react";
import { deviation } from "../../solver/textbook/deviation";
import { measure, number, percent } from "../parts/format";
import { Row } from "../parts/layout";
import type { Answer } from "../state/use-answer";

const useStyles = makeStyles({
  card: {
    justifyContent: "space-between",
    padding: "6px 12px",
    backgroundColor: tokens.colorNeutralBackground3,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  gap: { textAlign: "right" },
});

/** The plan's total, and how far it is from the optimum. */
export function Total({ answer: { outcome, optimum } }: { answer: Answer }): ReactElement {
  const styles = useStyles();
  const gap = deviation(outcome.cost, optimum);
  return (
    <Row className={styles.card} role="status" aria-label="Result">
      <div>
        <Caption1 block>Total {measure(outcome.goal).toLowerCase()} </Caption1>
        <Text size={600} weight="semibold">
          {number(outcome.cost)}{" "}
        </Text>
      </div>
      {gap === 0 ? (
        <Badge size="large" icon={<CheckmarkCircle16Filled />}>
          Optimal
        </Badge>
      ) : (
        <Caption1 className={styles.gap}>
          <Text block align="end" weight="semibold">
            {percent(gap)} {outcome.goal === "max" ? "below" : "above"}{" "}
          </Text>
          the optimum of {number(optimum)}
        </Caption1>
      )}
    </Row>
  );
}
