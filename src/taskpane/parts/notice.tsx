import {
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  tokens,
  type MessageBarIntent,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  body: {
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    alignSelf: "center",
  },
});

interface Props {
  intent: MessageBarIntent;
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ intent, action, children }: Props): ReactElement {
  const styles = useStyles();
  const role = intent === "error" || intent === "warning" ? "alert" : "status";
  return (
    <MessageBar intent={intent} layout="multiline" role={role}>
      <MessageBarBody className={styles.body}>{children}</MessageBarBody>
      {action && <MessageBarActions>{action}</MessageBarActions>}
    </MessageBar>
  );
}
